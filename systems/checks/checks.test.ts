import { describe, expect, test, vi } from 'vitest';
import {
  Anchor,
  Body,
  burst,
  Circle,
  Emitter,
  ForceField,
  Lifetime,
  Name,
  Parent,
  Polygon,
  Position,
  Renderable,
  Scale,
  Sprite,
  Text,
  Velocity,
} from '../../components/index.ts';
import {
  createRuntime,
  defineCommand,
  defineComponent,
  defineEvent,
  defineResource,
  Local,
  slotOf,
} from '../../src/index.ts';
import { fields } from '../fields/index.ts';
import { hierarchy } from '../hierarchy/index.ts';
import { motion } from '../motion/index.ts';
import { moveOrigin } from '../origin/index.ts';
import { box2d } from '../physics/box2d/index.ts';
import { physics } from '../physics/index.ts';
import { planck } from '../physics/planck/index.ts';
import { replay } from '../replay/index.ts';
import { defineScene, enterScene } from '../scenes/index.ts';
import { after, timers } from '../timers/index.ts';
import { tween, tweens } from '../tweens/index.ts';
import { checks } from './index.ts';

const Poke = defineCommand('Poke');
const Poked = defineEvent('Poked');
const Tally = defineResource('Tally', { points: 0, seen: [] });
const Mood = defineComponent('Mood', { is: ['calm', 'angry'] });
const hero = Name({ text: 'hero' });
const drawing = { name: 'render', setup() {} };
const bodies = () => physics({ engine: planck() });

/** Plays a second of a game whose system "culprit" makes a mistake at every run, and returns the warnings. */
async function warningsOf({ plugins = () => [], setUp = () => {}, step, frame, settings }) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const game = await createRuntime({ plugins: [checks(), ...plugins()], ...settings });
  const made = setUp(game.world, game);
  game.ticker.add({
    name: 'culprit',
    step: () => void step?.(game.world, made, game),
    frame: () => void frame?.(game.world, made, game),
  });
  for (let count = 0; count <= 61; count++) game.frame((count * 1000) / 60);
  await game.destroy();
  return warn.mock.calls.map(([message]) => message);
}

const IN_CULPRIT = 'In the system "culprit"';
const aHero = (world) => world.spawn(hero, Position());
const recording = { plugins: () => [replay({ record: true })], setUp: aHero };
const inReusedSlot = (world) => {
  world.despawn(world.spawn());
  return aHero(world);
};

const MISTAKES = {
  'a component without its plugin': [
    { step: (world) => world.spawn(hero, Position(), Circle(), Body()) },
    ['Entity 1 ("hero") has the component Body', "add physics() from 'bolide/physics'", IN_CULPRIT],
  ],
  'a cosmetic component without its plugin, in a game that draws': [
    { plugins: () => [drawing], setUp: (world) => world.spawn(hero, Position(), Text()) },
    ['("hero") has the component Text', 'add display()', 'Outside any system'],
  ],
  'a Velocity that nothing applies': [
    { setUp: (world) => world.spawn(hero, Position(), Velocity({ x: 5 })) },
    ['("hero") has a Velocity', 'add motion()'],
  ],
  'a timer without its plugin': [
    { step: (world) => after(world, 1, 'go') },
    ['Timer', 'add timers()', IN_CULPRIT],
  ],
  'a move of the origin without its plugin': [
    { step: (world) => moveOrigin(world, { x: 1, y: 0 }) },
    ['add origin()'],
  ],
  'a tween without its plugin': [
    { setUp: aHero, step: (world, entity) => tween(world, entity, Position, { x: 1 }, { seconds: 1 }) },
    ['("hero") has a tween', 'add tweens()', IN_CULPRIT],
  ],
  'a burst without its plugin': [
    { plugins: () => [drawing], frame: (world) => burst(world, { x: 0, y: 0 }) },
    ['Burst', 'add particles()', IN_CULPRIT],
  ],
  'a change of scene without its plugin': [
    {
      setUp: () => defineScene({ name: 'level', setup() {} }),
      step: (world, level) => enterScene(world, level),
    },
    ['add scenes()', IN_CULPRIT],
  ],
  'a misspelt option of the runtime': [
    { settings: { steprate: 30 } },
    ['createRuntime() has no option "steprate"', 'stepRate'],
  ],
  'a misspelt option of a plugin': [
    { plugins: () => [physics({ engine: planck(), gravty: { x: 0, y: 1 } })] },
    ['physics() has no option "gravty"', 'gravity'],
  ],
  'a misspelt option of an engine': [
    { plugins: () => [physics({ engine: planck(), engines: [box2d({ thread: 2 })] })] },
    ['box2d() has no option "thread"'],
  ],
  'a misspelt option of a helper': [
    {
      plugins: () => [tweens()],
      setUp: aHero,
      step: (world, entity) => tween(world, entity, Position, { x: 1 }, { seconds: 1, easing: 'linear' }),
    },
    ['tween() has no option "easing"', IN_CULPRIT],
  ],
  'a misspelt option of a method': [
    {
      plugins: () => [bodies()],
      step: (_world, _made, game) => game.physics.overlapPoint({ x: 0, y: 0 }, { masks: 1 }),
    },
    ['physics.overlapPoint() has no option "masks"', IN_CULPRIT],
  ],
  'a misspelt option of a definition': [
    { setUp: (world) => world.resource(defineResource('Menu', {}, { locale: true })) },
    ['defineResource() has no option "locale"', 'Menu'],
  ],
  'a misspelt priority': [
    { setUp: (_world, game) => game.ticker.add({ name: 'early', priorty: 9, step() {} }) },
    ['"early" has "priorty"'],
  ],
  'NaN in a column': [
    { setUp: aHero, step: (world, entity) => (world.columns(Position).x[slotOf(entity)] = Number.NaN) },
    ['Position.x is NaN on entity 1 ("hero")', 'use a row', IN_CULPRIT],
  ],
  'a value out of range in a column that was handed out earlier': [
    {
      setUp: (world) => [world.spawn(hero, Polygon()), world.columns(Polygon)],
      step: (_world, [, { sides }]) => (sides[1] = 2),
    },
    ['Polygon.sides is 2 on entity 1 ("hero")', 'at least 3', IN_CULPRIT],
  ],
  'a position past the end of a list of names': [
    { setUp: (world) => world.spawn(Mood()), step: (world) => (world.columns(Mood).is[1] = 2) },
    ['Mood.is is 2', 'one of "calm", "angry"'],
  ],
  'a slot given as an entity': [
    {
      setUp: inReusedSlot,
      step: (world) => world.query(Position).slots.forEach((slot) => void world.despawn(slot)),
    },
    ['world.despawn got the slot 1', '("hero")', 'world.entityAt(slot)', IN_CULPRIT],
  ],
  'a slot given for a field that holds an entity': [
    {
      plugins: () => [hierarchy()],
      setUp: inReusedSlot,
      step: (world) => world.spawn(Parent({ entity: world.query(Name).slots[0] })),
    },
    ['Parent.entity got the slot 1', IN_CULPRIT],
  ],
  'has with two components': [
    { setUp: aHero, step: (world, entity) => world.has(entity, Position, Velocity) },
    ['("hero") has Position and Velocity', 'once for each', IN_CULPRIT],
  ],
  'commands read in a frame': [
    { frame: (world) => world.commands(Poke) },
    ['world.commands(Poke)', 'in a step', IN_CULPRIT],
  ],
  'random numbers drawn in a frame': [
    { frame: (world) => world.random.integer(1, 6) },
    ['createRandom', IN_CULPRIT],
  ],
  'a write in a frame while recording': [
    { ...recording, frame: (world, entity) => world.edit(entity, Position).x++ },
    ['Entity 1 ("hero") had its Position.x changed', 'game.send', IN_CULPRIT],
  ],
  'a spawn in a frame while recording': [
    { ...recording, frame: aHero },
    ['("hero") was spawned', IN_CULPRIT],
  ],
  'a component removed in a frame while recording': [
    { ...recording, frame: (world, entity, game) => game.tick > 3 && world.remove(entity, Position) },
    ['("hero") lost Position', IN_CULPRIT],
  ],
  'a resource changed in a frame while recording': [
    { ...recording, frame: (world) => world.resource(Tally).points++ },
    ['resource Tally was changed', IN_CULPRIT],
  ],
  'an event emitted in a frame while recording': [
    { ...recording, frame: (world) => world.emit(Poked, 1) },
    ['event Poked was emitted', IN_CULPRIT],
  ],
  'a Renderable with no shape': [
    { step: (world) => world.spawn(hero, Position(), Renderable()) },
    ['Entity 1 ("hero") has a Renderable but no shape', 'Polygon', IN_CULPRIT],
  ],
  'a Renderable with no Position': [
    { step: (world) => world.spawn(hero, Circle(), Renderable()) },
    ['("hero") has a Renderable but no Position', IN_CULPRIT],
  ],
  'Scale on a body': [
    {
      plugins: () => [bodies()],
      setUp: (world) => world.spawn(hero, Position(), Circle(), Body()),
      step: (world, entity) => world.add(entity, Scale({ x: 2 })),
    },
    ['("hero") has a Body and a Scale', 'size of its shape', IN_CULPRIT],
  ],
  'a tween that is to grow a body': [
    {
      plugins: () => [bodies(), tweens()],
      setUp(world) {
        tween(
          world,
          world.spawn(hero, Position(), Circle(), Body(), Scale()),
          Scale,
          { x: 2 },
          { seconds: 0.1 },
        );
      },
    },
    ['("hero") has a Body and a Scale'],
  ],
  'an Anchor on a body': [
    {
      plugins: () => [bodies()],
      setUp: (world) => world.spawn(hero, Position(), Circle(), Body(), Anchor()),
    },
    ['("hero") has a Body and an Anchor', 'not how it collides'],
  ],
  'an Anchor on a sprite': [
    { setUp: (world) => world.spawn(hero, Position(), Sprite(), Anchor()) },
    ['("hero") has an Anchor', 'anchorX'],
  ],
  'a field with no Position': [
    { plugins: () => [fields()], setUp: (world) => world.spawn(hero, ForceField()) },
    ['("hero") has a ForceField but no Position'],
  ],
  'a dynamic body with a Parent': [
    {
      plugins: () => [bodies(), hierarchy()],
      setUp: (world) =>
        world.spawn(hero, Position(), Circle(), Body(), Parent({ entity: world.spawn(Position()) })),
    },
    ['("hero") has a dynamic Body and a Parent', "'kinematic'"],
  ],
  'a Set in a resource': [
    { step: (world) => (world.resource(Tally).seen = new Set()) },
    ['holds a Set at Tally.seen', 'an array', IN_CULPRIT],
  ],
  'a Map deep in a large resource': [
    { setUp: (world) => (world.resource(Tally).seen = [...Array(500).fill(0), { by: new Map() }]) },
    ['holds a Map at Tally.seen[500].by'],
  ],
  'a row in a resource': [
    { setUp: aHero, step: (world, entity) => (world.resource(Tally).seen = world.edit(entity, Position)) },
    ['a live row', '{ ...row }', IN_CULPRIT],
  ],
  'an entity too far from the origin': [
    { setUp: aHero, step: (world, entity) => (world.edit(entity, Position).x += 3_000_000) },
    ['("hero") is at (3000000, 0)', 'moveOrigin', IN_CULPRIT],
  ],
};

describe('checks warn once of', () => {
  test.each(Object.entries(MISTAKES))('%s', async (_name, [game, parts]) => {
    const warnings = await warningsOf(game);
    expect(warnings).toHaveLength(1);
    for (const part of parts) expect(warnings[0]).toContain(part);
  });

  test('a change made from outside the systems while recording', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const game = await createRuntime({ plugins: [replay({ record: true }), checks()] });
    const entity = aHero(game.world);
    game.step(2);
    const save = game.save();
    game.step(2);
    game.load(save);
    game.step();
    game.world.edit(entity, Position).x = 1;
    game.replay.record();
    game.step();
    expect(warn).not.toHaveBeenCalled();
    game.world.despawn(entity);
    game.step();
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/slot 1 was despawned.*Outside any system/)]]);
  });
});

const RIGHT = {
  'a body that pops in, and one that pulses': {
    plugins: () => [bodies(), tweens()],
    setUp(world) {
      const [popping, pulsing] = [0, 1].map((x) => world.spawn(Position(), Circle(), Body(), Scale({ x })));
      tween(world, popping, Scale, { x: 1 }, { seconds: 0.1 });
      tween(world, pulsing, Scale, { x: 1.5 }, { seconds: 0.1, yoyo: true, repeat: Infinity });
    },
  },
  'a system that counts its frames': {
    plugins: () => [
      { name: 'meter', setup: ({ addSystem }) => void addSystem({ name: 'meter', frames: 0, frame() {} }) },
    ],
  },
  'a headless game that holds cosmetic components': {
    setUp(world) {
      world.spawn(Position(), Circle(), Renderable(), Emitter(), Text(), Sprite());
      tween(world, world.spawn(Scale()), Scale, { x: 2 }, { seconds: 1 });
    },
    step: (world) => burst(world, { x: 0, y: 0 }),
  },
  'a game that applies Velocity itself': {
    setUp: (world) => world.spawn(Position(), Velocity({ x: 5 })),
    step: (world, entity) => world.edit(entity, Position).x++,
  },
  'an entity that a second system finishes': {
    setUp: (world, game) =>
      game.ticker.add({ name: 'paint', priority: 1, step: () => void world.spawn(Position(), Renderable()) }),
    step(world) {
      for (const entity of world.query(Renderable)) world.add(entity, Circle());
    },
  },
  'a handle that is kept after its entity has gone': {
    setUp: (world) => [world.spawn(), world.despawn(world.entityAt(1)), aHero(world)],
    step: (world, [gone]) => [...world.query(Position), world.has(gone, Position)],
  },
  'a view that works on Local and cosmetic things while recording': {
    ...recording,
    frame(world, entity) {
      world.columns(Position).x[slotOf(world.spawn(Local(), Position()))] = 1;
      world.add(entity, Scale({ x: world.size }));
    },
  },
  "a game's own components that are named like built-in ones": {
    setUp: (world) =>
      world.spawn(defineComponent('Timer')(), defineComponent('Name')(), defineComponent('Body')()),
  },
};

test.each(Object.entries(RIGHT))('checks are quiet on %s', async (_name, game) => {
  expect(await warningsOf(game)).toEqual([]);
});

test('checks change neither the hash nor a save, and leave nothing behind', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const play = async (plugins) => {
    const game = await createRuntime({
      plugins: [...plugins, bodies(), motion(), timers(), replay({ record: true })],
    });
    const { world } = game;
    game.ticker.add({
      name: 'rain',
      step() {
        const x = world.random.between(0, 100);
        world.spawn(
          Position({ x }),
          Velocity({ y: 50 }),
          Circle({ radius: 9 }),
          Body(),
          Lifetime({ seconds: 0.3 }),
          Scale({ x }),
        );
      },
    });
    game.step(20);
    const checkpoint = game.checkpoint();
    game.step(20);
    game.rollback(checkpoint);
    game.step(30);
    await game.removePlugin('checks');
    return [game.hash(), game.save(), Object.keys(world), Object.getOwnPropertyNames(world.random)];
  };
  expect(await play([checks()])).toEqual(await play([]));
});
