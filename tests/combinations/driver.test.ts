// Each of the driver's checks is shown a feature with the fault that it is for.
import { defineComponent, defineResource } from 'bolide';
import { Body, Name, Position, Sleeping } from 'bolide/components';
import { ContactBegun, ContactEnded } from 'bolide/physics';
import { expect, onTestFinished, test } from 'vitest';
import { Driver } from './driver.ts';
import { allWith, edit } from './feature.ts';
import { FEATURES } from './features/index.ts';

const Score = defineResource('FaultyScore', { points: 0 });
const Heat = defineComponent('FaultyHeat', { degrees: 'f32' });

const act = (name, args = {}) => ({ do: 'edit', name, args, when: 'between' });
const ball = (x) =>
  act('body', { at: { x, y: 50 }, shape: 'Circle', size: 10, type: 'dynamic', sensor: false, speed: null });
const STEP = { do: 'step', count: 1 };
const LOAD = { do: 'load', detour: [] };
const SWAP = { do: 'swap', engine: 'box2d' };
const ROLLBACK = { do: 'rollback', detour: [STEP], swapTo: null };
const REPLAY = { do: 'replay' };

const withSystem = (makeStep) => ({
  plugins: () => [
    {
      name: 'faulty',
      setup: (context) => void context.addSystem({ name: 'faulty', step: makeStep(context) }),
    },
  ],
});

/** Its count lies outside the game's state. */
const counter = withSystem(({ world }) => {
  let count = 0;
  return () => {
    world.resource(Score).points = ++count;
  };
});

/** Its edit takes effect in the next step. A checkpoint keeps the request, but a load or a swap drops it. */
const forgetful = (effect) => ({
  edits: { request: edit({}, (game) => game.faulty.request()) },
  plugins: () => [
    {
      name: 'faulty',
      setup({ game, addSystem, keepState }) {
        let askedOn: string | undefined;
        const keep = (value) => {
          askedOn = value;
        };
        keepState({ checkpoint: () => askedOn, rollback: keep, load: () => keep(undefined) });
        const step = () => {
          if (askedOn === game.physics.engine.name) effect(game, allWith(game.world, Body)[0]);
          keep(undefined);
        };
        addSystem({ name: 'faulty', step });
        return { request: () => keep(game.physics.engine.name) };
      },
    },
  ],
});

async function driverWith(feature) {
  const driver = await Driver.create([...FEATURES, feature]);
  onTestFinished(() => driver.destroy());
  return driver;
}

test.each([
  ['state that a rollback leaves', counter, [ROLLBACK, STEP], /hashes differ/],
  ['state that a replay lacks', counter, [STEP, REPLAY, STEP, REPLAY], /replay diverges/],
  [
    'a question that changes the game',
    { ask: ({ world }) => void world.random.next() },
    [{ do: 'look', seed: 1 }],
    /hashes differ/,
  ],
  [
    'a contact that ends twice',
    withSystem(({ world }) => () => {
      for (const contact of world.events(ContactBegun)) world.emit(ContactEnded, contact);
    }),
    [ball(50), ball(60), STEP, act('despawn', { entity: 0 }), STEP],
    /ended without a begin/,
  ],
  [
    'a contact that never ends',
    { edits: { touch: edit({}, ({ world }) => world.emit(ContactBegun, { a: 1, b: 2, sensor: false })) } },
    [act('touch')],
    /disagrees with their events/,
  ],
  [
    'a NaN',
    {
      edits: {
        heat: edit({}, ({ world }) => [
          world.spawn(Heat()),
          world.columns(Heat).degrees.fill(Number.NaN, 0, 9),
        ]),
      },
    },
    [act('heat')],
    /NaN in FaultyHeat/,
  ],
  [
    'an entity that stays',
    { edits: { litter: edit({}, ({ world }) => world.spawn(Heat())) } },
    [act('litter')],
    /left behind/,
  ],
  [
    'a call that throws halfway',
    {
      edits: {
        half: edit({}, ({ world }) => [world.spawn(Position()), world.spawn(Position({ x: Number.NaN }))], {
          refusal: /NaN/,
        }),
      },
    },
    [act('half')],
    /refused edit half has changed/,
  ],
  ['a system that throws', withSystem(() => () => expect.fail('Broken.')), [STEP], /Broken/],
  [
    'a push that a load loses',
    forgetful(({ physics }, body) => physics.applyImpulse(body, { x: 10, y: 0 })),
    [ball(50), STEP, act('request'), LOAD],
    /pending change is lost: entity 1 is/,
  ],
  [
    'a waking that a swap loses',
    forgetful(({ world }, body) => world.remove(body, Sleeping)),
    [act('sleeper', { at: { x: 0, y: 0 }, size: 10 }), STEP, act('request'), SWAP],
    /entity 1 sleeps on/,
  ],
  [
    'a component that a load loses',
    forgetful(({ world }, body) => world.add(body, Name({ text: 'late' }))),
    [ball(50), act('request'), LOAD],
    /pending change to a component/,
  ],
])('the driver finds %s', async (_, feature, actions, message) => {
  const driver = await driverWith(feature);
  await expect(driver.play({ engine: 'planck', actions })).rejects.toThrow(message);
});

test('a failure is shrunk to what causes it', async () => {
  const litter = edit({}, ({ world }) => world.spawn(Heat()), { weight: 9 });
  const driver = await driverWith({ edits: { litter } });
  const { script } = await driver.trySeed(1);
  expect(script.actions).toEqual([act('litter')]);
});
