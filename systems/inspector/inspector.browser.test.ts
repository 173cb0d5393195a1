import { expect, onTestFinished, test } from 'vitest';
import { type Locator, page, userEvent } from 'vitest/browser';
import {
  Body,
  Box,
  Camera,
  Circle,
  DistanceJoint,
  Polygon,
  Position,
  Renderable,
} from '../../components/index.ts';
import { createRuntime, data, defineComponent, defineResource, Name, type Plugin } from '../../src/index.ts';
import { box2d } from '../physics/box2d/index.ts';
import { physics } from '../physics/index.ts';
import { planck } from '../physics/planck/index.ts';
import { render } from '../render/index.ts';
import { replay, verifyReplay } from '../replay/index.ts';
import { inspector } from './index.ts';

const Guard = defineComponent(
  'Guard',
  {
    health: 'f32',
    isAwake: 'bool',
    mood: ['calm', 'angry'],
    name: 'string',
    foe: 'entity',
    route: data([1]),
  },
  { health: 3 },
  { rules: { health: (health) => health >= 0 || 'it cannot be negative' } },
);
const Score = defineResource('Score', { points: 0, best: [5] });

async function gameWith<const P extends readonly Plugin[]>(...plugins: P) {
  const game = await createRuntime({ plugins: [inspector(), ...plugins] });
  onTestFinished(() => game.destroy());
  return game;
}

const drawing = () => render({ parent: document.body, width: 200, height: 200 });
const shadow = () => document.querySelector('bolide-inspector')?.shadowRoot;
const text = () => shadow()?.querySelector('aside')?.textContent;
const field = (label: string) => page.getByLabelText(label, { exact: true });
const press = (name: string, role = 'button') => page.getByRole(role, { name, exact: true }).click();

async function enter(box: Locator, value: string) {
  await box.fill(value);
  await userEvent.keyboard('{Enter}');
}

test('a Name is shown as text, can be searched for, and follows an edit', async () => {
  const game = await gameWith();
  game.world.spawn(Name({ text: 'rock' }));
  const ship = game.world.spawn(Name({ text: '<b>ship</b>' }), Position());
  await game.inspector.open();
  await field('Filter entities').fill('ship');
  await field('Entities').getByRole('option').click();
  expect([game.inspector.selected, shadow()?.querySelector('h2')?.textContent]).toEqual([
    ship,
    `<b>ship</b> #${ship}`,
  ]);
  await enter(field('Name.text'), 'flagship');
  await expect.element(field('Entities').getByRole('option')).toHaveTextContent(`#${ship}flagshipPosition`);
});

test('the key opens and closes it, except in a field, whose keys the page does not hear', async () => {
  const game = await gameWith();
  const heard: string[] = [];
  const listen = ({ key }: KeyboardEvent) => heard.push(key);
  addEventListener('keydown', listen);
  onTestFinished(() => removeEventListener('keydown', listen));
  await userEvent.click(document.documentElement, { position: { x: 1, y: 1 }, force: true });
  await userEvent.keyboard('`');
  await field('Filter entities').click();
  await userEvent.keyboard('w`');
  await press('Pause');
  await userEvent.keyboard(' ');
  expect([heard, game.ticker.paused]).toEqual([['`', ' '], true]);
  await userEvent.keyboard('`');
  expect(shadow()).toBeUndefined();
});

test('each type of field is edited by its own control, and text stays text', async () => {
  const game = await gameWith();
  const { world } = game;
  const [guard, foe] = [world.spawn(Guard(), Renderable()), world.spawn()];
  const name = '<img src=x>';
  await game.inspector.open(guard);
  await enter(field('Guard.health'), '7.5');
  await userEvent.keyboard('{ArrowUp}');
  await field('Guard.isAwake').click();
  await field('Guard.mood').selectOptions('angry');
  await field('Guard.name').fill(name);
  await enter(field('Guard.route'), '[2, 3]');
  await enter(field('Guard.foe'), String(foe));
  await field('Colour of Renderable.fill').fill('#ff8800');
  expect(world.get(guard, Guard)).toEqual({
    health: 8.5,
    isAwake: true,
    mood: 'angry',
    name,
    foe,
    route: [2, 3],
  });
  expect(world.get(guard, Renderable).fill).toBe(0xff8800);
  await enter(field('Guard.health'), name);
  expect(text()).toContain(`"${name}" is not a number`);
  expect(shadow()?.querySelector('img')).toBeNull();

  await press('Go to Guard.foe');
  expect(game.inspector.selected).toBe(foe);
  world.despawn(foe);
  await expect.poll(text).toContain('is not alive');
});

test('a refused value shows its error and changes nothing, not even the recording', async () => {
  const game = await gameWith(replay({ record: true }));
  await game.inspector.open(game.world.spawn(Guard()));
  game.world.resource(Score);
  const hash = game.hash();
  const refuse = async (label: string, value: string, error: string) => {
    await enter(field(label), value);
    expect(text()).toContain(error);
    await userEvent.keyboard('{Escape}');
    expect(text()).not.toContain(error);
  };
  await refuse('Guard.health', '-1', 'it cannot be negative');
  await refuse('Guard.health', ' ', 'is not a number');
  await refuse('Guard.route', '[1,', 'not JSON');
  await press('Resources', 'tab');
  await refuse('Score.best', '4', 'it must be a list');
  expect([game.hash(), game.replay.isRecording]).toEqual([hash, true]);
});

test.each([
  ['#f80', 0xff8800],
  ['red', 0xff0000],
  ['rgb(1 2 3)', 0x010203],
  ['0x00ff80', 0x00ff80],
  ['-1', -1],
])('a colour may be written as %s', async (written, fill) => {
  const game = await gameWith();
  const shape = game.world.spawn(Renderable());
  await game.inspector.open(shape);
  await enter(field('Renderable.fill'), written);
  expect(game.world.get(shape, Renderable).fill).toBe(fill);
  await enter(field('Renderable.fill'), 'reddish');
  expect(text()).toContain('"reddish" is not a colour');
});

test('a value that the physics would refuse shows its error under the field, and changes nothing', async () => {
  const game = await gameWith(replay({ record: true }), physics({ engine: planck() }));
  const { world } = game;
  const [ball, post] = [0, 50].map((x) => world.spawn(Position({ x }), Circle(), Body()));
  const rod = world.spawn(DistanceJoint({ a: ball, b: post }));
  game.step();
  const hash = game.hash();
  const refuse = async (label: string, value: string, error: RegExp) => {
    await enter(field(label), value);
    expect(field(label).element().closest('.field')?.querySelector('.problem')?.textContent).toMatch(error);
    await userEvent.keyboard('{Escape}');
  };
  await game.inspector.open(ball);
  await refuse('Circle.radius', '0', /Circle.* entity/);
  await refuse('Position.x', '1e30', /Position.x is 1/);
  await game.inspector.open(rod);
  await refuse('DistanceJoint.length', '1e30', /length/);
  await press('Resources', 'tab');
  await refuse('Gravity.y', 'Infinity', /give a finite number/);
  await refuse('Gravity.y', '1e12', /up to 1e9/);
  expect([game.hash(), game.replay.isRecording]).toEqual([hash, true]);
  game.step();
  expect([game.physics.bodyCount, game.physics.jointCount]).toEqual([2, 1]);
});

test('Up adds to the live value of a moving field, or to what has been typed', async () => {
  const game = await gameWith();
  const ball = game.world.spawn(Position());
  await game.inspector.open(ball);
  await field('Position.y').click();
  game.world.edit(ball, Position).y = 300;
  await userEvent.keyboard('{ArrowUp}');
  expect(game.world.get(ball, Position).y).toBe(301);
  await field('Position.y').fill('7');
  await userEvent.keyboard('{ArrowUp}');
  expect(game.world.get(ball, Position).y).toBe(8);
  game.world.edit(ball, Position).y = 400;
  await field('Position.x').click();
  expect(game.world.get(ball, Position).y).toBe(400);
});

test('an edit ends the recording whole and says so, and is refused while a replay plays', async () => {
  const game = await gameWith(replay({ record: true }));
  const score = game.world.resource(Score);
  await game.inspector.open(game.world.spawn(Renderable()));
  game.step(5);
  await enter(field('Renderable.alpha'), '0.5');
  expect(game.replay.isRecording).toBe(true);
  await press('Resources', 'tab');
  await enter(field('Score.points'), '9');
  game.step(5);
  expect(score.points).toBe(9);
  await expect.poll(text).toContain('Recording stopped at tick 5');
  const file = await game.replay.export();
  expect(await verifyReplay(await createRuntime(), file)).toMatchObject({ tick: 5, divergence: undefined });

  const playback = await game.replay.play(file);
  await press('Step');
  await expect.poll(() => playback.tick).toBe(1);
  await enter(field('Score.points'), '4');
  expect(text()).toContain('close it to change');
  expect(score.points).toBe(0);
});

test('a click picks by exact shape through the camera, outlines it, and does not reach the game', async () => {
  const game = await gameWith(drawing());
  const { world } = game;
  const { canvas } = game.render;
  world.spawn(Camera({ zoom: 2 }), Position());
  const under = world.spawn(Position(), Box({ width: 80, height: 80 }), Renderable());
  const over = world.spawn(Position({ x: 10 }), Circle({ radius: 20 }), Renderable({ fill: 0 }));
  let presses = 0;
  canvas.addEventListener('pointerdown', () => presses++);
  game.frame(0);
  await game.inspector.open();
  const pick = async (x: number, y: number) => {
    await userEvent.click(canvas, { position: { x, y } });
    return game.inspector.selected;
  };
  expect([await pick(155, 135), await pick(5, 5), await pick(120, 130)]).toEqual([under, undefined, over]);
  const outline = shadow()?.querySelector('path')?.getBoundingClientRect() ?? new DOMRect();
  expect(outline.x + outline.width / 2 - canvas.getBoundingClientRect().x).toBeCloseTo(120, 0);
  expect(Math.abs(outline.width - 80)).toBeLessThan(6);
  await press('Pick');
  expect([await pick(155, 135), presses]).toEqual([over, 1]);
});

test('a list of 100,000 entities has a handful of rows, and reaches the last by scroll or filter', async () => {
  const game = await gameWith();
  for (let count = 1; count < 100_000; count++) game.world.spawn(Position());
  const last = game.world.spawn(Guard());
  await game.inspector.open();
  const list = shadow()?.querySelector('.list');
  expect(list?.querySelectorAll('[role=option]').length).toBeLessThan(20);
  list?.scrollTo(0, list.scrollHeight);
  await page.getByText(`#${last}`).click();
  expect(game.inspector.selected).toBe(last);
  await field('Filter entities').fill('-guard');
  expect(text()).toContain('99,999 of 100,000');
  await userEvent.keyboard('{ArrowDown}{ArrowDown}');
  expect(game.inspector.selected).toBe(game.world.entityAt(2));
});

test('systems are listed in order and switched, time is steered, and closing puts all of it back', async () => {
  const game = await gameWith();
  const { ticker } = game;
  const ran: string[] = [];
  ticker.add({ name: 'late', priority: -5, step: () => void ran.push('late') });
  ticker.add({ name: 'early', priority: 5, step: () => void ran.push('early') });
  await game.inspector.open();
  await press('Systems', 'tab');
  expect(text()).toMatch(/early50\.00late-5/);
  await field('Run early').click();
  await press('Step');
  await field('Speed').selectOptions('0.25');
  expect([ran, ticker.paused, ticker.speed]).toEqual([['late'], true, 0.25]);
  game.inspector.close();
  expect([ticker.systems.map(({ enabled }) => enabled), ticker.paused, ticker.speed]).toEqual([
    [true, true],
    false,
    1,
  ]);
});

test('an open panel with the overlay on leaves the hash alone, switches engine, and leaves nothing', async () => {
  const make = () => physics({ engine: planck(), engines: [box2d()], gravity: { x: 0, y: 100 } });
  const [game, twin] = [await gameWith(make(), drawing()), await gameWith(make())];
  const [rock] = [game, twin].map(({ world }) => world.spawn(Position(), Polygon(), Body(), Renderable()));
  const holdings = () => [game.ticker.systems.length, game.render.worldStage.children.length];
  const before = holdings();
  await game.inspector.open(rock);
  for (const tab of ['Resources', 'Systems', 'Physics']) await press(tab, 'tab');
  await field('Overlay.enabled').click();
  expect(holdings()[1]).toBe(before[1] + 1);
  for (const time of [0, 50, 100]) for (const each of [game, twin]) each.frame(time);
  expect([game.tick, game.hash()]).toEqual([6, twin.hash()]);
  await press('box2d');
  await expect.poll(() => game.physics.engine.name, { timeout: 20_000 }).toBe('box2d');
  game.inspector.close();
  expect(holdings()).toEqual(before);
});

test('styles cross neither way, and a game destroyed while open or opening leaves no panel', async () => {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = '* { letter-spacing: 9px !important } html > :not(body) { display: none }';
  onTestFinished(() => style.remove());
  const [open, opening] = [await gameWith(), await gameWith()];
  await open.inspector.open();
  expect(getComputedStyle(page.getByRole('heading', { level: 1 }).element()).letterSpacing).toBe('normal');
  await press('Pause');
  const aside = document.body.appendChild(document.createElement('aside'));
  expect(getComputedStyle(aside).position).toBe('static');
  aside.remove();
  await Promise.all([opening.inspector.open(), opening.destroy(), open.destroy()]);
  expect(shadow()).toBeUndefined();
});
