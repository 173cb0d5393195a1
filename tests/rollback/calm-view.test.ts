import { defineEvent, distance, Local } from 'bolide';
import { Burst, burst, Glow, Parent, Position, Renderable, teleport, Velocity } from 'bolide/components';
import { hierarchy } from 'bolide/hierarchy';
import { motion } from 'bolide/motion';
import { tween, tweens } from 'bolide/tweens';
import { expect, test } from 'vitest';
import { Fly, Heard, Pellet, pluginOf, Shot, Shout, startMatch, Tug, towing, tugOf, watch } from './match.ts';

/** Two players. `stir` has the second move its stick at every step, so that the first rolls back all the time. */
async function twoPlayers({ rule = undefined, view = [], ...options } = {}) {
  const rules = () => [...towing(), ...(rule ? [pluginOf('rule', { name: 'rule', step: rule })] : [])];
  const match = await startMatch({ rules });
  const me = await match.join({ view, ...options });
  const other = await match.join();
  const stir = (steps: number): void => {
    const { count } = me.controller.rollbacks;
    match.run(steps, (index) => other.controller.send(Fly({ x: (index % 7) / 70 })));
    expect(me.controller.rollbacks.count - count).toBeGreaterThan((steps - 12) / 2);
  };
  return { ...match, me, other, stir };
}

function drawnAt({ world, controller }, entity) {
  const [{ x, y }, offset] = [world.get(entity, Position), controller.offsetOf(entity)];
  return { x: x + offset.x, y: y + offset.y };
}

test('frames get a predicted event once, and one that only the corrected past has', async () => {
  const { me, other, run, stir } = await twoPlayers();
  const shots = watch(me, (world) => world.events(Shot).map(({ player }) => player));
  for (const { controller } of [me, other]) controller.send(Fly({ fire: true }));
  run(3);
  expect(shots).toEqual([0]);
  stir(40);
  expect(shots).toEqual([0, 1]);
});

test('a burst that a step makes is shown once', async () => {
  const { me, other, stir } = await twoPlayers({
    rule({ world }) {
      for (const at of world.events(Shot)) burst(world, at);
    },
  });
  const bursts = watch(me, (world) => world.events(Burst).map(({ at }) => Math.round(at.x / 200)));
  for (const { controller } of [me, other]) controller.send(Fly({ fire: true }));
  stir(40);
  expect(bursts).toEqual([0, 1]);
});

test.each([
  ['earlier', 1],
  ['later, even past the present', -1],
])('an event that a correction moves %s is not repeated', async (_, change) => {
  const Crossed = defineEvent(`Crossed ${change}`);
  const LINE = 260;
  const { me, other, run } = await twoPlayers({
    rule({ world, dt }) {
      const tug = tugOf(world, 1);
      if (!tug) return;
      const [{ x, y }, speed] = [world.get(tug, Position), world.get(tug, Velocity).x];
      if (x < LINE && x + speed * dt >= LINE) world.emit(Crossed, { x, y });
    },
  });
  const guessed = watch(me, (world) => world.events(Crossed).map(() => me.game.tick));
  const confirmed = watch(me, () => me.controller.confirmed.events(Crossed));
  const real = watch(other, (world) => world.events(Crossed).map(() => other.game.tick));
  other.controller.send(Fly({ x: 0.6 }));
  while (other.world.get(tugOf(other.world, 1), Position).x < LINE - 10) run(1);
  other.controller.send(Fly({ x: 0.6 + 0.4 * change }));
  run(60);
  expect([guessed.length, confirmed.length, real.length]).toEqual([1, 1, 1]);
  expect(Math.sign(guessed[0] - real[0])).toBe(change);
});

test('effects that a system leaves out of re-runs do not silence its later ones', async () => {
  const { me, stir } = await twoPlayers();
  let made = 0;
  me.game.ticker.add({
    name: 'sparks',
    step({ world }) {
      if (me.game.isRerunning) return;
      made++;
      burst(world, { x: 0, y: 0 });
    },
  });
  const bursts = watch(me, (world) => world.events(Burst));
  stir(40);
  expect(bursts.length).toBe(made);
});

test('an entity that is rolled back and spawned again has entered once, and keeps what the view gave it', async () => {
  const { me, stir } = await twoPlayers({ view: [tweens()] });
  const pellets = me.world.query(Pellet);
  const entered = watch(me, (world) => {
    for (const pellet of pellets.entered) {
      world.add(pellet, Renderable({ fill: 0xff0000 }), Glow({ radius: 0 }));
      tween(world, pellet, Glow, { radius: 30 }, { seconds: 0.5 });
    }
    return pellets.entered;
  });
  const exited = watch(me, () => pellets.exited);
  const radii = watch(me, (world) =>
    [...pellets].map((pellet) => Math.round(world.get(pellet, Glow).radius)),
  );
  stir(15);
  me.controller.send(Fly({ fire: true }));
  stir(25);
  expect([entered, exited]).toEqual([[pellets.first], []]);
  expect(me.world.get(pellets.first, Renderable).fill).toBe(0xff0000);
  expect(radii).toEqual(radii.map((_, step) => step));
});

test('a handle that a correction gives to something else loses what the view gave it', async () => {
  const { me, other, run } = await twoPlayers();
  const pellets = me.world.query(Pellet);
  watch(me, (world) => {
    for (const pellet of pellets.entered)
      world.add(pellet, Renderable({ fill: world.get(pellet, Pellet).player + 1 }));
    return [];
  });
  other.controller.send(Fly({ fire: true }));
  run(2);
  me.controller.send(Fly({ fire: true }));
  run(2);
  const guessed = pellets.first;
  run(20);
  expect(me.world.get(guessed, Pellet).player).toBe(1);
  expect([...pellets].map((pellet) => me.world.get(pellet, Renderable).fill)).toEqual([2, 1]);
});

test('the view’s changes to a look outlast corrections and repairs, and the rules’ changes still come', async () => {
  const { me, other, stir } = await twoPlayers({
    rule({ world }) {
      for (const tug of world.query({ all: [Tug], none: [Renderable] }))
        world.add(tug, Renderable({ fill: 1 }), Glow());
      if (world.events(Heard).length > 0) world.edit(tugOf(world, 0), Renderable).fill = 2;
    },
  });
  const tug = tugOf(me.world, 0);
  stir(15);
  me.world.edit(tug, Renderable).alpha = 0.5;
  me.world.remove(tug, Glow);
  stir(30);
  other.controller.send(Shout());
  stir(30);
  me.game.ticker.add({
    name: 'fault',
    step: ({ world, tick }) => void (tick === faulty && world.random.next()),
  });
  const faulty = me.game.tick + 2;
  stir(60);
  expect(me.desyncs).toHaveLength(1);
  expect(me.world.get(tug, Renderable)).toMatchObject({ fill: 2, alpha: 0.5 });
  expect(me.world.has(tug, Glow)).toBe(false);
});

test('Local entities live through each step once, and a Local child outlasts the re-run of its parent’s birth', async () => {
  const { me, run, stir } = await twoPlayers({ view: [motion(), hierarchy()] });
  const { world, game } = me;
  stir(15);
  me.controller.send(Fly({ fire: true }));
  run(2);
  const halo = world.spawn(Local(), Parent({ entity: world.query(Pellet).first }));
  const dust = world.spawn(Local(), Position(), Velocity({ x: 60 }));
  const { tick } = game;
  stir(30);
  expect(world.get(dust, Position).x).toBeCloseTo(game.tick - tick);
  expect(world.get(halo, Position)).toEqual(world.get(world.query(Pellet).first, Position));
});

test.each([
  [200, 0, 5],
  [0, 12, 30],
])(
  'with snapDistance %i, the longest move in a frame is from %i to %i px',
  async (snapDistance, least, most) => {
    const { me, other, run } = await twoPlayers({ snapDistance, view: [hierarchy()] });
    const tug = tugOf(me.world, 1);
    const flag = me.world.spawn(Local(), Parent({ entity: tug, y: 20 }));
    run(1);
    const path = watch(me, () => [drawnAt(me, tug)]);
    const arms = watch(me, () => [distance(drawnAt(me, tug), drawnAt(me, flag))]);
    other.controller.send(Fly({ x: 1 }));
    run(80);
    const longest = Math.max(...path.slice(1).map((place, at) => distance(place, path[at])));
    expect(longest).toSatisfy((move) => move > least && move < most);
    expect(arms).toEqual(arms.map(() => expect.closeTo(20, 2)));
    expect(me.controller.offsetOf(tug)).toEqual({ x: 0, y: 0, angle: 0 });
  },
);

test('a teleport in the corrected past is a jump', async () => {
  const { me, other, run } = await twoPlayers({
    rule({ world }) {
      if (world.commands(Shout).length > 0) teleport(world, tugOf(world, 1), { x: 230, y: -110 });
    },
  });
  const places = watch(me, (world) => [Math.round(drawnAt(me, tugOf(world, 1)).x)]);
  other.controller.send(Shout());
  run(30);
  expect(new Set(places)).toEqual(new Set([200, 230]));
});
