import { definePlugin } from 'bolide';
import { Renderable } from 'bolide/components';
import { Rock, Ship, Shot } from '../sim/index.ts';

const PAINTS = [
  { kind: Ship, paint: Renderable({ fill: 0x0d3340, stroke: 0x5ef2ff }) },
  { kind: Rock, paint: Renderable({ fill: 0x161b2e, stroke: 0xb4c0ff }) },
  { kind: Shot, paint: Renderable({ fill: 0xffe066 }) },
];

/** Gives the simulation's entities their colours. */
export const look = definePlugin({
  name: 'look',
  setup({ world, addSystem }) {
    const unpainted = PAINTS.map(({ kind, paint }) => ({
      paint,
      query: world.query({ all: [kind], none: [Renderable] }),
    }));
    const ships = world.query(Ship);
    addSystem({
      name: 'paint',
      frame() {
        for (const { query, paint } of unpainted) for (const entity of query) world.add(entity, paint);
        for (const ship of ships) {
          const blinks = world.get(ship, Ship).shield % 0.3 > 0.15;
          world.set(ship, Renderable({ alpha: blinks ? 0.4 : 1 }));
        }
      },
    });
  },
});
