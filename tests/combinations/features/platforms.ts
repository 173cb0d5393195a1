import { Body, Box, Compound, OneWay, Position, Velocity } from 'bolide/components';
import fc from 'fast-check';
import { choice, edit, type Feature, pick, place, signed } from '../feature.ts';

const TILE = { width: 30, height: 16 };

/** One-way bodies, and rows of flush tiles with something sliding on them. */
export const platforms: Feature = {
  edits: {
    oneWay: edit(
      { body: choice, x: fc.constantFrom(0, 0, 1), y: fc.constantFrom(-1, -1, 0) },
      ({ world }, { body, x, y }) => {
        const entity = pick(world, body, Body);
        if (world.isAlive(entity)) world.add(entity, OneWay({ x, y }));
      },
      { weight: 2 },
    ),
    twoWay: edit({ body: choice }, ({ world }, { body }) => world.remove(pick(world, body, OneWay), OneWay)),
    tiles: edit(
      { at: place, isCompound: fc.boolean(), isOneWay: fc.boolean(), speed: signed(200) },
      ({ world }, { at, isCompound, isOneWay, speed }) => {
        const parts = [-1, 0, 1].map((column) => ({
          shape: 'box' as const,
          ...TILE,
          x: column * TILE.width,
        }));
        const common = [Body({ type: 'static' }), ...(isOneWay ? [OneWay()] : [])];
        if (isCompound) world.spawn(Position(at), Compound({ parts }), ...common);
        else for (const { x } of parts) world.spawn(Position({ x: at.x + x, y: at.y }), Box(TILE), ...common);
        world.spawn(Position({ x: at.x, y: at.y - TILE.height }), Velocity({ x: speed }), Box(TILE), Body());
      },
    ),
  },
};
