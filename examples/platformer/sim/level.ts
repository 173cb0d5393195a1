import { defineComponent, type World } from 'bolide';
import {
  Body,
  Box,
  Capsule,
  Character,
  Circle,
  OneWay,
  Outline,
  Position,
  Velocity,
} from 'bolide/components';
import { tween } from 'bolide/tweens';

/** In pixels. The ground starts at y = 0, and whatever falls to `bottom` is lost. */
export const LEVEL = { width: 1500, bottom: 200 };
export const START = { x: 70, y: -40 };

/** `grace` is how many seconds are left in which it may still jump, after it has run off an edge. */
export const Hero = defineComponent('Hero', { grace: 'f32' });
export const Coin = defineComponent('Coin');
export const Ferry = defineComponent('Ferry');

/** The top of each island, as x and y in turn. */
const ISLANDS = [
  [
    0, -300, 20, -300, 20, 0, 140, 0, 140, -8, 164, -8, 164, -16, 188, -16, 188, -24, 260, -24, 360, -90, 410,
    -90, 520, 0, 900, 0,
  ],
  [1200, 0, 1300, 0, 1380, -40, 1480, -40, 1480, -300, 1500, -300],
];
const COINS = [
  [220, -46],
  [385, -112],
  [780, -85],
  [780, -145],
  [1050, -24],
  [1430, -62],
];

/** Spawns the level and its hero. */
export function spawnLevel(world: World): void {
  const fixed = Body({ type: 'static' });
  for (const top of ISLANDS) {
    const line = top.flatMap((x, at) => (at % 2 ? [] : [{ x, y: top[at + 1] }]));
    const base = [line[line.length - 1], line[0]].map(({ x }) => ({ x, y: LEVEL.bottom }));
    world.spawn(Position(), Outline({ points: [...line, ...base] }), fixed);
  }
  for (const y of [-56, -116])
    world.spawn(Position({ x: 780, y }), Box({ width: 120, height: 8 }), fixed, OneWay());
  for (const [x, y] of COINS)
    world.spawn(Coin(), Position({ x, y }), Circle({ radius: 7 }), Body({ type: 'static', sensor: true }));
  world.spawn(Position({ x: 590, y: -15 }), Box({ width: 28, height: 28 }), Body());

  const deck = Box({ width: 90, height: 12 });
  const ferry = world.spawn(Ferry(), Position({ x: 947, y: 6 }), deck, Body({ type: 'kinematic' }));
  tween(
    world,
    ferry,
    Position,
    { x: 1153 },
    { seconds: 2.5, ease: 'sineInOut', repeat: Infinity, yoyo: true },
  );

  const figure = [
    Capsule({ radius: 10, length: 16 }),
    Body({ type: 'kinematic' }),
    Character({ stepHeight: 8 }),
  ];
  world.spawn(Hero(), Position(START), Velocity(), ...figure);
}
