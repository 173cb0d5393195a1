import assert from 'node:assert/strict';
import { type ComponentInit, type Entity, polar, TAU } from 'bolide';
import {
  Body,
  Box,
  Capsule,
  Chain,
  Circle,
  Compound,
  Outline,
  Polygon,
  Position,
  Rotation,
  SHAPES,
  Sleeping,
  teleport,
  Velocity,
} from 'bolide/components';
import { motion } from 'bolide/motion';
import { Gravity, physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import fc from 'fast-check';
import {
  choice,
  despawnAll,
  edit,
  type Feature,
  type Game,
  pick,
  place,
  STAGE,
  seldom,
  signed,
  vector,
} from '../feature.ts';

export const ENGINES = { planck: planck(), box2d: box2d(), rapier: rapier() };

const star = (size: number) =>
  Array.from({ length: 8 }, (_, at) => polar((at * TAU) / 8, at % 2 ? size / 2 : size));

const SHAPE_OF_SIZE: Record<string, (size: number) => ComponentInit> = {
  Circle: (radius) => Circle({ radius }),
  Box: (size) => Box({ width: 2 * size, height: size }),
  Polygon: (radius) => Polygon({ sides: 3 + (radius % 9), radius }),
  Outline: (size) => Outline({ points: star(size) }),
  Compound: (size) =>
    Compound({
      parts: [
        { shape: 'box', width: 2 * size, height: 6 },
        { shape: 'circle', radius: size / 2, x: size, density: 3 },
      ],
    }),
  Capsule: (size) => Capsule({ radius: size / 2, length: 4 * (size % 7) }),
  Chain: (size) => Chain({ points: [-3, -1, 1, 3].map((at) => ({ x: at * size, y: Math.abs(at) * -4 })) }),
};

// Taken from the list of shapes, so that a new one fails here until it has a line above.
const shape = fc.constantFrom(...SHAPES.map(({ name }) => name));
const size = fc.integer({ min: 8, max: 28 });
const type = fc.constantFrom('dynamic', 'dynamic', 'dynamic', 'kinematic', 'static');

/** An edit of one body. */
const ofBody = <Args>(
  fields: { [Field in keyof Args]: fc.Arbitrary<Args[Field]> },
  apply: (game: Game, body: Entity, args: Args) => void,
  options?: Parameters<typeof edit>[2],
) =>
  edit(
    { ...fields, body: choice } as never,
    (game, args: Args & { body: number }) => {
      const body = pick(game.world, args.body, Body);
      if (game.world.isAlive(body)) apply(game, body, args);
    },
    options,
  );

/** Bodies of every shape and type, sensors, sleep, pushes, and things that move without a body. */
export const bodies: Feature = {
  plugins: () => [physics({ engine: ENGINES.planck, engines: [ENGINES.box2d, ENGINES.rapier] }), motion()],
  expectedErrors: /radius is 0 on entity|has a Chain, which has no mass/,
  edits: {
    body: edit(
      { at: place, shape, size, type, sensor: seldom, speed: fc.option(vector(300), { freq: 2 }) },
      ({ world }, { at, shape, size, type, sensor, speed }) => {
        const settings = Body({ type: shape === 'Chain' && type === 'dynamic' ? 'static' : type, sensor });
        world.spawn(Position(at), SHAPE_OF_SIZE[shape](size), settings, ...(speed ? [Velocity(speed)] : []));
      },
      { weight: 10 },
    ),
    sleeper: edit(
      { at: place, size },
      ({ world }, { at, size }) => world.spawn(Position(at), Circle({ radius: size }), Body(), Sleeping()),
      { weight: 3 },
    ),
    bodyOnBody: ofBody(
      { by: vector(12), type, sensor: seldom },
      ({ world }, body, { by, type, sensor }) => {
        const { x, y } = world.get(body, Position);
        world.spawn(Position({ x: x + by.x, y: y + by.y }), Box(), Body({ type, sensor }));
      },
      { weight: 2 },
    ),
    bodyOnSleeper: edit(
      { sleeper: choice, type: fc.constantFrom('static', 'static', 'kinematic', 'dynamic') },
      ({ world }, { sleeper, type }) => {
        const body = pick(world, sleeper, Sleeping, Position);
        if (world.isAlive(body)) world.spawn(Position(world.get(body, Position)), Box(), Body({ type }));
      },
      { weight: 4 },
    ),
    floor: edit(
      {},
      ({ world }) => {
        world.spawn(
          Position({ x: STAGE.width / 2, y: STAGE.height - 10 }),
          Box({ width: STAGE.width }),
          Body({ type: 'static' }),
        );
      },
      { weight: 2 },
    ),
    drifter: edit({ at: place, speed: vector(200) }, ({ world }, { at, speed }) =>
      world.spawn(Position(at), Rotation(), Velocity({ ...speed, angular: 1 })),
    ),
    gravity: edit({ y: fc.constantFrom(500, 0, -200) }, ({ world }, { y }) =>
      Object.assign(world.resource(Gravity), { y }),
    ),
    move: ofBody(
      { to: place, isJump: fc.boolean() },
      ({ world }, body, { to, isJump }) =>
        isJump ? teleport(world, body, to) : world.set(body, Position(to)),
      { weight: 2 },
    ),
    turn: ofBody({ angle: signed(3) }, ({ world }, body, { angle }) => world.add(body, Rotation({ angle }))),
    throw: ofBody({ speed: vector(600), angular: signed(8) }, ({ world }, body, { speed, angular }) => {
      if (world.has(body, Velocity)) Object.assign(world.edit(body, Velocity), speed, { angular });
    }),
    push: ofBody({ by: vector(200), isImpulse: fc.boolean() }, ({ physics }, body, { by, isImpulse }) =>
      isImpulse ? physics.applyImpulse(body, by) : physics.applyForce(body, by, { x: 0, y: 0 }),
    ),
    reshape: ofBody({ shape, size }, ({ world }, body, { shape, size }) => {
      world.remove(body, ...SHAPES);
      world.add(body, SHAPE_OF_SIZE[shape](size));
    }),
    retype: ofBody({ type, sensor: seldom }, ({ world }, body, { type, sensor }) =>
      world.set(body, Body({ type, sensor })),
    ),
    configure: ofBody(
      {
        mask: fc.constantFrom(3, 2),
        layer: fc.constantFrom(1, 2),
        bullet: seldom,
        fixedRotation: seldom,
        canSleep: fc.boolean(),
      },
      ({ world }, body, { mask, layer, bullet, fixedRotation, canSleep }) =>
        world.set(body, Body({ mask, layer, bullet, fixedRotation, canSleep })),
    ),
    blast: edit({ at: place }, ({ physics }, { at }) => {
      for (const body of physics.overlapCircle(at, 50)) physics.applyImpulse(body, { x: 0, y: -20 });
    }),
    spoil: ofBody({}, ({ world }, body) => world.add(body, Circle({ radius: 0 }))),
    wake: edit({ body: choice }, ({ world }, { body }) =>
      world.remove(pick(world, body, Sleeping), Sleeping),
    ),
    removeBody: ofBody({}, ({ world }, body) => world.remove(body, Body)),
    despawn: edit({ entity: choice }, ({ world }, { entity }) => world.despawn(pick(world, entity)), {
      weight: 3,
    }),
    badSpawn: edit(
      { at: place },
      ({ world }, { at }) => world.spawn(Position(at), Body(), Outline({ points: [at, at, at] })),
      { refusal: /collinear/ },
    ),
    badSet: ofBody(
      { to: place },
      ({ world }, body, { to }) => world.set(body, Position(to), Body({ density: -1 })),
      { refusal: /density/ },
    ),
    badPush: ofBody(
      {},
      ({ physics }, body) => physics.applyImpulse(body, { x: 1, y: 1 }, { x: Number.NaN, y: 0 }),
      { refusal: /NaN/ },
    ),
  },
  ask({ physics }, seed) {
    const point = { x: (seed * 37) % STAGE.width, y: (seed * 53) % STAGE.height };
    const end = { x: STAGE.width - point.x, y: STAGE.height - point.y };
    const probe = { shape: 'capsule', radius: 8, length: 20, angle: seed } as const;
    return [
      physics.raycastAll(point, end),
      physics.raycast(end, point),
      physics.overlapCircle(point, 40),
      physics.castShape(probe, point, end),
      physics.overlapShape(probe, point),
    ];
  },
  clear: ({ world }) => despawnAll(world, Position),
  checkEmpty({ physics }) {
    assert.equal(physics.bodyCount, 0, 'Bodies are left behind.');
    assert.equal(
      physics.native(ENGINES.planck)?.world.getBodyCount() ?? 0,
      0,
      'Bodies are left behind in Planck.',
    );
    assert.deepEqual(physics.overlapCircle({ x: 0, y: 0 }, 1e6), [], 'Bodies are left behind for queries.');
  },
};
