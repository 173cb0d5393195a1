// A small online game: ships tow ore on ropes through a field of rocks, and shoot.

import {
  defineCommand,
  defineComponent,
  defineEvent,
  definePlugin,
  defineResource,
  type Entity,
  type Plugin,
  type System,
  type World,
} from 'bolide';
import {
  Body,
  Circle,
  DistanceJoint,
  Lifetime,
  Polygon,
  Position,
  Rotation,
  Velocity,
} from 'bolide/components';
import { actions, defineActions } from 'bolide/input';
import { defineProtocol, rounded } from 'bolide/net';
import { ContactBegun, type PhysicsOptions, physics } from 'bolide/physics';
import { timers } from 'bolide/timers';

export const ROPE_LENGTH = 70;
const SPEED = 200;

export const Fly = defineActions('Fly', { x: 'axis', y: 'axis', fire: 'button' });
export const Shout = defineCommand('Shout', { word: 'string' });
export const Enter = defineCommand('Enter');
export const Exit = defineCommand('Exit');
export const Tug = defineComponent('Tug', { player: 'u16', ore: 'entity' });
export const Pellet = defineComponent('Pellet', { player: 'u16' });
export const Tally = defineResource('Tally', { bumps: 0, shots: 0, words: [] as string[] });
export const Shot = defineEvent<{ player: number; x: number; y: number }>('Shot');
export const Heard = defineEvent<{ word: string }>('Heard');

export const protocol = defineProtocol({
  name: 'towing',
  components: [
    rounded(Position, 1 / 16),
    rounded(Rotation, 1 / 1024),
    rounded(Velocity, 1 / 16),
    Tug,
    Pellet,
  ],
  resources: [Tally],
  commands: [Shout],
  actions: [Fly],
});

export const tugOf = (world: World, player: number): Entity | undefined =>
  [...world.select({ tug: Tug })].find(({ tug }) => tug.player === player)?.entity;

const seatTugs: System = {
  name: 'seat tugs',
  step({ world }) {
    for (const { player } of world.commands(Enter)) {
      const x = 200 * player;
      const ore = world.spawn(Position({ x, y: -100 - ROPE_LENGTH }), Circle({ radius: 10 }), Body());
      const hull = [Circle({ radius: 14 }), Body(), Velocity()];
      const tug = world.spawn(Position({ x, y: -100 }), ...hull, Tug({ player, ore }));
      world.spawn(DistanceJoint({ a: tug, b: ore, upper: ROPE_LENGTH }));
    }
    for (const { player } of world.commands(Exit)) {
      const tug = tugOf(world, player);
      if (!tug) continue;
      world.despawn(world.get(tug, Tug).ore);
      world.despawn(tug);
    }
  },
};

export const flyTugs: System = {
  name: 'fly tugs',
  step({ world }) {
    for (const { tug, velocity } of world.select({ tug: Tug, velocity: Velocity })) {
      const { x, y } = Fly.read(world, tug.player);
      velocity.x += (x * SPEED - velocity.x) * 0.2;
      velocity.y += (y * SPEED - velocity.y) * 0.2;
    }
  },
};

const firePellets: System = {
  name: 'fire pellets',
  step({ world }) {
    for (const { tug, position } of world.select({ tug: Tug, position: Position })) {
      const { player } = tug;
      if (!Fly.read(world, player).fire.pressed) continue;
      const at = { x: position.x + 22, y: position.y };
      const flight = [Velocity({ x: 300, y: world.random.between(0, 20) }), Lifetime({ seconds: 0.7 })];
      world.spawn(Position(at), ...flight, Circle({ radius: 3 }), Body(), Pellet({ player }));
      world.resource(Tally).shots++;
      world.emit(Shot, { player, ...at });
    }
  },
};

const keepTally: System = {
  name: 'keep tally',
  step({ world }) {
    const tally = world.resource(Tally);
    tally.bumps += world.events(ContactBegun).length;
    for (const { word } of world.commands(Shout)) {
      tally.words.push(word);
      world.emit(Heard, { word });
    }
  },
};

export interface Field {
  readonly rocks: number;
  /** From one rock to the next, in pixels. Their radius is 25. */
  readonly spacing: number;
}

/** The rules and all that they need. The rocks start on a square grid below the ships, and drift. */
export const simulation = (engines: PhysicsOptions, { rocks, spacing }: Field): Plugin[] => [
  physics(engines),
  timers(),
  actions(Fly),
  definePlugin({
    name: 'towing',
    setup({ world, addSystem }) {
      const { random } = world;
      const columns = Math.ceil(Math.sqrt(rocks));
      for (let rock = 0; rock < rocks; rock++) {
        world.spawn(
          Position({ x: (rock % columns) * spacing, y: Math.floor(rock / columns) * spacing }),
          Rotation(),
          Velocity({
            x: random.between(-60, 60),
            y: random.between(-60, 60),
            angular: random.between(-1, 1),
          }),
          Polygon({ sides: 3 + (rock % 6), radius: 25 }),
          Body({ friction: 0, restitution: 1 }),
        );
      }
      for (const system of [seatTugs, flyTugs, firePellets, keepTally]) addSystem(system);
    },
  }),
];
