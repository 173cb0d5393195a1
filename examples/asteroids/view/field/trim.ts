// The fine lines that make flat outlines look solid.

import { type ComponentInit, type Entity, polar, type System, type Vector, type World } from 'bolide';
import {
  Compound,
  type CompoundPart,
  DrawOrder,
  NO_COLOR,
  Outline,
  Polygon,
  Renderable,
} from 'bolide/components';
import { outlineContains, polygonCorners, scale } from 'bolide/geometry';
import { Rock, Saucer } from '../../sim/index.ts';
import { Z } from './depth.ts';
import { ornament } from './ornament.ts';
import { INK } from './palette.ts';

const fineLines = (parts: readonly CompoundPart[], color: number, alpha: number): ComponentInit[] => [
  Compound({ parts }),
  Renderable({ fill: NO_COLOR, stroke: color, strokeWidth: 1, alpha }),
  DrawOrder({ z: Z.trim }),
];

/** A cut gem: one triangle from each side to a smaller face in the middle. */
function facets({ sides, radius }: Polygon): CompoundPart[] {
  const corners = polygonCorners({ sides, radius });
  const half = Math.PI / sides;
  const table = radius * Math.cos(half) * 0.62;
  const inner = corners.map((_, side) => polar((2 * side + 1) * half, table));
  return corners.map((corner, side) => ({
    shape: 'outline',
    points: [corner, inner[side], inner[(side + sides - 1) % sides]],
  }));
}

/** Pits, placed by the rock's own corners so that no two rocks are alike. A narrow piece has room for fewer. */
const craters = (corners: readonly Vector[], { size, radius }: Rock): CompoundPart[] =>
  Array.from({ length: size }, (_, crater) => ({
    shape: 'polygon' as const,
    sides: 7 - crater,
    radius: radius * (0.2 - crater * 0.045),
    ...scale(corners[Math.floor((crater * corners.length) / size)], 0.36 + crater * 0.07),
  })).filter((pit) =>
    polygonCorners({ sides: 6, radius: pit.radius + 3 }, pit).every((point) =>
      outlineContains(corners, point),
    ),
  );

function rockTrim(world: World, entity: Entity): ComponentInit[] {
  const rock = world.get(entity, Rock);
  const parts =
    rock.kind === 'regular'
      ? facets(world.get(entity, Polygon))
      : craters(world.get(entity, Outline).points, rock);
  return fineLines(parts, INK[rock.kind], 0.45);
}

function saucerTrim(world: World, saucer: Entity): ComponentInit[] {
  const { radius } = world.get(saucer, Saucer);
  const seam: CompoundPart = { shape: 'box', y: radius * -0.22, width: radius * 0.84, height: 0.6 };
  const ports = [-0.45, 0, 0.45].map(
    (x): CompoundPart => ({ shape: 'circle', x: x * radius, y: radius * 0.11, radius: radius * 0.07 }),
  );
  return fineLines([seam, ...ports], INK.white, 0.9);
}

/** Facets on regular rocks, craters on jagged ones, and portholes on saucers. */
export const trim = (world: World): System[] => [
  ornament(world, {
    name: 'rock trim',
    wornBy: Rock,
    look: (rock) => rockTrim(world, rock),
    watch: [Rock, Outline],
  }),
  ornament(world, {
    name: 'saucer trim',
    wornBy: Saucer,
    look: (saucer) => saucerTrim(world, saucer),
    watch: [Outline],
  }),
];
