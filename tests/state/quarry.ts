// The game that wrote the saves in fixtures/. Those files are never written again: they stand for players' saves.

import { readFileSync } from 'node:fs';
import {
  createRuntime,
  data,
  defineComponent,
  defineEvent,
  defineResource,
  type Runtime,
  type Vector,
} from '../../src/index.ts';
import { type Engine, physics } from '../../systems/physics/index.ts';

export const Miner = defineComponent('Miner', {
  name: 'string',
  mood: ['calm', 'angry'],
  target: 'entity',
  stamina: 'f32',
  route: data<readonly Vector[]>([]),
});
export const Shift = defineResource('Shift', {
  score: 0,
  tools: { pick: 1, lamp: 1 } as Record<string, number>,
});
export const Struck = defineEvent<{ depth: number }>('Struck');

export const createQuarry = (engine: Engine): Promise<Runtime> =>
  createRuntime({ name: 'quarry', plugins: [physics({ engine, gravity: { x: 0, y: 500 } })] });

export const readFixture = (name: string): Uint8Array =>
  new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
