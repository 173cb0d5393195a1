import { kindOf, SHAPE_NAMES } from '../src/geometry/for-plugins.ts';
import { data, type ValueOf, type Vector } from '../src/index.ts';
import { defineComponent } from './define.ts';

const MAX_PARTS = 256;

/** One shape of a {@link Compound}, placed in the entity's frame. A material left out is the `Body`'s. */
export type CompoundPart = {
  readonly x?: number;
  readonly y?: number;
  readonly angle?: number;
  readonly density?: number;
  readonly friction?: number;
  readonly restitution?: number;
} & (
  | { readonly shape: 'circle'; readonly radius: number }
  | { readonly shape: 'box'; readonly width: number; readonly height: number }
  | { readonly shape: 'polygon'; readonly sides: number; readonly radius: number }
  | { readonly shape: 'outline'; readonly points: readonly Vector[] }
);

const isSize = (value: number): boolean => Number.isFinite(value) && value > 0;

/** A chain has no mass. A capsule would add a kind to `CompoundPart`, which games switch over. */
const PART_NAMES = SHAPE_NAMES.filter((name) => name !== 'chain' && name !== 'capsule');

function shapeFault(part: CompoundPart): string | undefined {
  if (PART_NAMES.includes(part?.shape)) return kindOf(part).fault(part);
  return `the shape must be '${PART_NAMES.slice(0, -1).join("', '")}' or '${PART_NAMES.at(-1)}'`;
}

function placingFault(part: CompoundPart): string | undefined {
  const { x = 0, y = 0, angle = 0, density = 1, friction = 0, restitution = 0 } = part;
  if (![x, y, angle].every(Number.isFinite)) return 'x, y and angle must be finite';
  if (!isSize(density)) return 'the density must be above 0';
  const isMaterial = [friction, restitution].every((value) => value === 0 || isSize(value));
  return isMaterial ? undefined : 'friction and restitution must be 0 or more';
}

function soundParts(parts: readonly CompoundPart[]): true | string {
  if (parts.length > MAX_PARTS) return `a compound takes up to ${MAX_PARTS} parts`;
  for (const [index, part] of parts.entries()) {
    const fault = shapeFault(part) ?? placingFault(part);
    if (fault) return `in part ${index}, ${fault}`;
  }
  return true;
}

/** Several shapes on one entity, up to 256. Where parts overlap, each adds its own mass. */
export const Compound = defineComponent(
  'Compound',
  { parts: data<readonly CompoundPart[]>([]) },
  {},
  { rules: { parts: soundParts } },
);
export type Compound = ValueOf<typeof Compound>;
