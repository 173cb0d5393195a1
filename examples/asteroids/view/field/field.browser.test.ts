import { createRuntime, Local } from 'bolide';
import { checks } from 'bolide/checks';
import { Hidden, Lifetime, Outline, Position, Renderable, Shake, Sprite } from 'bolide/components';
import { planck } from 'bolide/physics/planck';
import { render } from 'bolide/render';
import { expect, onTestFinished, test, vi } from 'vitest';
import { botCommand, Exploded, FIELD, Match, Rock, Steer, shipOf, simulation } from '../../sim/index.ts';
import { spawnSaucer } from '../../sim/saucers.ts';
import { field } from './index.ts';

const BLAST = {
  kind: 'jagged',
  at: { x: 200, y: 200 },
  velocity: { x: 0, y: 0 },
  radius: 50,
  corners: Array.from({ length: 10 }, (_, index) => ({ x: 50 * Math.cos(index), y: 50 * Math.sin(index) })),
};

/** The field on a tiny canvas, with frames run by hand. */
async function start(settings = { reducedMotion: false }) {
  const game = await createRuntime({
    plugins: [...simulation({ engine: planck() }), render({ ...FIELD, resolution: 0.1 }), ...field(settings)],
  });
  onTestFinished(() => game.destroy());
  let time = 0;
  game.frame(time);
  const frames = (count, milliseconds = 1000 / 60) => {
    for (let frame = 0; frame < count; frame++) {
      time += milliseconds;
      game.frame(time);
    }
  };
  return { game, world: game.world, frames };
}

/** The field with nothing going on in it, and a way to see what one explosion comes to. */
async function startEmpty(settings) {
  const { game, world, frames } = await start(settings);
  world.resource(Match).phase = 'over';
  const shakes = [];
  game.ticker.add({ name: 'shakes', frame: () => void shakes.push(...world.events(Shake)) });
  const explode = () => {
    game.particles.clear();
    shakes.length = 0;
    world.emit(Exploded, BLAST);
    frames(3);
    const [particles, shards] = [game.particles.count, world.query(Local, Lifetime).size];
    return { particles, shards, shakes: shakes.length, hasNebula: world.query(Sprite, Hidden).size === 0 };
  };
  return { world, frames, explode };
}

test('a game that is drawn and heard has the hash of a headless one', async () => {
  const { game, world, frames } = await start();
  const headless = await createRuntime({ plugins: simulation({ engine: planck() }) });
  onTestFinished(() => headless.destroy());
  for (const each of [game, headless]) {
    each.world.resource(Match).wave = 11;
    each.intercept(() => [botCommand(each.world)]);
  }
  frames(70, 100);
  headless.step(game.tick);
  expect(world.resource(Match).score).toBeGreaterThan(200);
  expect(game.hash()).toBe(headless.hash());
});

test('checks() has nothing to say of a saucer that comes, shoots and goes', async () => {
  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  const { game, world, frames } = await start();
  await game.addPlugin(checks());
  const saucer = spawnSaucer(world, 'small');
  frames(75, 100);
  expect(world.isAlive(saucer)).toBe(false);
  expect(warn.mock.calls.filter(([message]) => `${message}`.startsWith('Bolide'))).toEqual([]);
});

test('effects scale down while frames run slow, but not for one hitch, and come back', async () => {
  const { frames, explode } = await startEmpty();
  frames(1, 5000);
  const full = explode();
  expect(full).toMatchObject({ shards: 10, hasNebula: true });

  frames(30, 100);
  const lean = explode();
  expect(lean).toMatchObject({ shards: 3, hasNebula: false });
  expect(lean.particles).toBeLessThan(full.particles / 3);

  frames(750, 22);
  expect(explode()).toMatchObject({ shards: 10, hasNebula: true });
});

test('reduced motion stills the screen and the stars and thins the sparks, as soon as it is set', async () => {
  const settings = { reducedMotion: false };
  const { world, frames, explode } = await startEmpty(settings);
  const starsMove = () => {
    const places = () =>
      JSON.stringify(Array.from(world.query(Position), (star) => world.get(star, Position)));
    frames(12, 100);
    const before = places();
    frames(1, 100);
    return places() !== before;
  };
  const lively = explode();
  settings.reducedMotion = true;
  const calm = explode();
  expect([lively.shakes, calm.shakes]).toEqual([1, 0]);
  expect(calm.particles).toBeLessThan(lively.particles / 2);
  expect(starsMove()).toBe(false);
  settings.reducedMotion = false;
  expect(starsMove()).toBe(true);
});

test('the flame shows only under thrust', async () => {
  const { game, world, frames } = await start();
  const alphaWith = (thrust) => {
    game.send(Steer({ thrust }));
    frames(3);
    return world.get(world.query(Local, Outline).first, Renderable).alpha;
  };
  expect([false, true, false].map(alphaWith)).toEqual([0, 1, 0]);
});

test('ornaments go with what wore them, and come back with a rollback', async () => {
  const { game, world, frames } = await start();
  const locals = world.query(Local);
  frames(15, 100);
  const [point, dressed, rocks] = [game.checkpoint(), locals.size, world.query(Rock).size];
  for (const entity of [...world.query(Rock), shipOf(world)]) world.despawn(entity);
  world.resource(Match).phase = 'over';
  frames(1);
  // Each rock wore its trim, and the ship its flame, embers and shield.
  expect([rocks, locals.size]).toEqual([4, dressed - rocks - 3]);
  game.rollback(point);
  frames(1);
  expect(locals.size).toBe(dressed);
});

test('the field follows its mute setting, and without one leaves the audio alone', async () => {
  const settings = { reducedMotion: false, muted: true };
  const { game, frames } = await start(settings);
  expect(game.audio.muted).toBe(true);
  delete settings.muted;
  game.audio.muted = false;
  frames(1);
  expect(game.audio.muted).toBe(false);
});
