import { expect, test } from 'vitest';
import { Position } from '../../components/index.ts';
import { createRuntime, defineResource, Local } from '../../src/index.ts';
import { saveToJson } from '../../src/save-json/index.ts';
import { replay, verifyReplay } from '../replay/index.ts';
import { defineScene, enterScene, InScene, leaveScene, overlayScene, scenes } from './index.ts';

const Counts = defineResource('Counts', { entered: 0, left: 0, steps: 0, arrivals: 0 });

/** Spawns an entity at each step, and has a label. */
const Level = defineScene<number>({
  name: 'level',
  setup({ world, params, addSystem }) {
    const placed = world.query({ all: [Position], none: [Local] });
    world.spawn(Position());
    addSystem({
      name: `level ${params}`,
      step() {
        world.resource(Counts).steps++;
        world.resource(Counts).arrivals += placed.entered.length;
        world.spawn(Position({ x: world.random.next(), y: params }));
      },
    });
  },
  enter({ world }) {
    world.resource(Counts).entered++;
    world.spawn(Position());
  },
  leave: ({ world }) => void world.resource(Counts).left++,
});
const Shop = defineScene({ name: 'shop', enter: ({ world }) => void world.spawn(Position()) });
const Cave = defineScene({ name: 'cave', bundles: ['cave'] });
const Pause = defineScene({ name: 'pause', local: true, enter: ({ world }) => void world.spawn(Position()) });

async function staged(list = [Level, Shop, Cave]) {
  const game = await createRuntime({ plugins: [replay(), scenes(list)] });
  const levels = () => game.ticker.systems.map(({ name }) => name).filter((name) => name.startsWith('level'));
  return { game, world: game.world, counts: game.world.resource(Counts), levels };
}

async function inLevel() {
  const stage = await staged();
  await stage.game.scenes.enter(Level, 1);
  stage.game.step(4);
  return stage;
}

test('leaving frees the systems and every entity of a scene, those spawned later too, and no other', async () => {
  const { game, world, counts, levels } = await inLevel();
  const stranger = world.spawn(Position());
  const [kept] = world.query(InScene);
  world.remove(kept, InScene);
  expect(world.size).toBe(6);
  game.scenes.leave();
  game.step();
  expect([...world.query(Position)]).toEqual([kept, stranger]);
  expect([levels(), game.scenes.stack, counts.left]).toEqual([[], [], 1]);
});

test('entering a scene again starts it afresh, with its new params', async () => {
  const { game, world, counts, levels } = await inLevel();
  await game.scenes.enter(Level, 2);
  game.step();
  expect([levels(), world.size, counts.entered, counts.left]).toEqual([['level 2'], 2, 2, 1]);
});

test('an overlay holds the systems beneath it until it leaves', async () => {
  const { game, world, counts } = await inLevel();
  overlayScene(world, Shop);
  game.step(10);
  expect([game.scenes.stack, counts.steps]).toEqual([['level', 'shop'], 4]);
  leaveScene(world);
  game.step(3);
  expect([game.scenes.stack, counts.steps]).toEqual([['level'], 6]);
});

test('a pause menu opens and closes at once, stops the clock and stays out of the hash', async () => {
  const { game, world } = await inLevel();
  const [hash, size, point] = [game.hash(), world.size, game.checkpoint()];
  void game.scenes.overlay(Pause);
  void game.scenes.overlay(Pause);
  game.frame(0);
  game.frame(100);
  game.rollback(point);
  expect([game.scenes.stack, world.size, game.hash()]).toEqual([['level', 'pause'], size + 1, hash]);
  game.scenes.leave();
  expect([game.ticker.paused, world.size, game.hash()]).toEqual([false, size, hash]);
});

test('a menu under another gets no frames, and its listeners and clean-ups go with it', async () => {
  const { game } = await staged();
  const log: string[] = [];
  const Title = defineScene({
    name: 'title',
    local: true,
    setup({ addSystem, onDestroy, signal }) {
      addSystem({ name: 'title', frame: () => log.push('frame') });
      signal.addEventListener('abort', () => log.push('abort'));
      onDestroy(() => log.push('clean'));
    },
  });
  await game.scenes.enter(Title);
  game.frame(0);
  await game.scenes.overlay(Pause);
  game.frame(1);
  await game.scenes.enter(Level, 1);
  game.frame(20);
  expect([log, game.scenes.stack]).toEqual([['frame', 'abort', 'clean'], ['level']]);
  await game.scenes.enter(Title);
  game.step();
  expect([game.scenes.stack, game.world.size]).toEqual([['title'], 0]);
  await game.destroy();
  expect(log.slice(3)).toEqual(['abort', 'clean']);
});

test('a save brings back the systems and the view of its scenes, without entering them again', async () => {
  const [first, second] = [await inLevel(), await staged()];
  second.game.load(first.game.save());
  expect([second.levels(), second.world.query(Local).size]).toEqual([['level 1'], 1]);
  for (const { game } of [first, second]) game.step(5);
  expect([second.counts.entered, second.game.hash()]).toEqual([1, first.game.hash()]);
});

test('a rollback across a change of scene has the same future', async () => {
  const { game, world, levels } = await inLevel();
  game.ticker.add({ name: 'exit', step: ({ tick }) => tick === 6 && enterScene(world, Level, 2) });
  const point = game.checkpoint();
  game.step(10);
  const hash = game.hash();
  game.rollback(point);
  expect(levels()).toEqual(['level 1']);
  game.rerun(10);
  expect([levels(), world.query(Local).size, game.hash()]).toEqual([['level 2'], 1, hash]);
});

test('a replay changes scene at the same steps, and opens no menu', async () => {
  const { game, world } = await staged();
  game.replay.record();
  await game.scenes.enter(Level, 1);
  game.step(5);
  await game.scenes.overlay(Pause);
  await game.scenes.overlay(Shop);
  game.step(5);
  const other = await staged();
  const { divergence, hash } = await verifyReplay(other.game, await game.replay.export());
  expect([divergence, hash, other.game.scenes.stack]).toEqual([undefined, game.hash(), ['level', 'shop']]);
  expect(other.world.size).toBe(world.size - 1);
});

test('local scenes leave no trace in a save or a replay', async () => {
  const [{ game }, bare] = [await staged([]), await createRuntime()];
  game.replay.record();
  await game.scenes.enter(Pause);
  game.scenes.leave();
  game.scenes.leave();
  expect(game.takeCommands()).toEqual([]);
  await game.scenes.overlay(Pause);
  game.step(3);
  expect(saveToJson(game.save())).not.toContain('Scene');
  expect((await verifyReplay(bare, await game.replay.export())).divergence).toBeUndefined();
});

test('a request that waits for its load is saved, and needs no assets plugin', async () => {
  const [first, second] = [await inLevel(), await staged()];
  enterScene(first.world, Cave);
  second.game.load(first.game.save());
  second.game.step();
  expect(second.game.scenes.stack).toEqual(['cave']);
});

test('a save with a scene that the game lacks is refused, and changes nothing', async () => {
  const [first, { game }] = [await inLevel(), await staged([Shop])];
  await game.scenes.enter(Shop);
  game.step();
  const hash = game.hash();
  expect(() => game.load(first.game.save())).toThrow('no scene "level"');
  expect([game.scenes.stack, game.hash()]).toEqual([['shop'], hash]);
});

test('a scene whose enter throws leaves nothing behind', async () => {
  const { game, world } = await staged();
  const enter = () => {
    world.spawn(Position());
    throw new Error('no font');
  };
  await expect(game.scenes.overlay(defineScene({ name: 'bad', local: true, enter }))).rejects.toThrow(
    'no font',
  );
  expect([game.scenes.stack, world.size, game.ticker.paused]).toEqual([[], 0, false]);
});

test('mistakes are named', async () => {
  const { game, world } = await staged();
  await expect(game.scenes.enter(defineScene({ name: 'attic' }))).rejects.toThrow('list it in scenes');
  await expect(game.scenes.enter(defineScene({ name: 'shop' }))).rejects.toThrow('Two scenes');
  await expect(game.scenes.enter(Level, () => 1)).rejects.toThrow('cannot be saved');
  expect(() => enterScene(world, Pause)).toThrow('is local');
  expect(() => scenes(Level)).toThrow('takes a list');
  expect(game.takeCommands()).toEqual([]);
});
