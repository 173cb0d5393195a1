import type { WrapArea } from '../../../components/index.ts';
import { lapOf } from '../../wrap/for-plugins.ts';
import type { BodyDefinition, BodyHandle, BodySettings, ShapeDefinition } from '../engine/engine.ts';
import { reachOf } from '../queries/collider.ts';
import { endlessShapes } from './endless.ts';

/** One tile of the plane, counted in widths and heights from the wrapping area. */
export interface Lap {
  readonly lapX: number;
  readonly lapY: number;
}

/** A body in the engine that stands for a member in one lap. */
export interface Copy extends Lap {
  readonly handle: BodyHandle;
}

/** What is known of a body's shapes. */
export interface Build {
  readonly shapes: readonly ShapeDefinition[];
  /** The axis along which they have been lengthened, if any. */
  readonly endlessAxis: 'x' | 'y' | undefined;
  /** How far they reach from its origin, before that. */
  readonly reach: number;
  /** Of all its shapes together. */
  readonly layer: number;
  readonly mask: number;
  readonly hasSensor: boolean;
}

/** A body of a wrapping world, in metres. Whatever it refers to is replaced, never changed, so a shallow copy keeps it. */
export interface Member {
  /** That of its first copy, which holds its joints and lasts as long as it does. */
  readonly handle: BodyHandle;
  /** The first copy, then any ghosts. */
  copies: readonly Copy[];
  /** How many ways its mass is shared among its copies. */
  shares: number;
  settings: BodySettings;
  build: Build;
  /** Inside the area. A copy lies a whole number of laps from there. */
  x: number;
  y: number;
  angle: number;
  velocityX: number;
  velocityY: number;
  angular: number;
  /** The most speed that pushes will add in the coming step. */
  kick: number;
}

export const isDynamic = (member: Member): boolean => member.settings.type === 'dynamic';

export const isSameLap = (a: Lap, b: Lap): boolean => a.lapX === b.lapX && a.lapY === b.lapY;

export function buildOf(
  { shapes, settings, angle }: Pick<BodyDefinition, 'shapes' | 'settings' | 'angle'>,
  area: WrapArea,
): Build {
  const endless = settings.type === 'static' && angle === 0 ? endlessShapes(shapes, area) : undefined;
  return {
    shapes: endless?.shapes ?? shapes,
    endlessAxis: endless?.axis,
    reach: shapes.reduce((far, { geometry }) => Math.max(far, reachOf(geometry)), 0),
    layer: shapes.reduce((bits, { layer }) => bits | layer, 0),
    mask: shapes.reduce((bits, { mask }) => bits | mask, 0),
    hasSensor: shapes.some(({ sensor }) => sensor),
  };
}

/** Notes that a member has come to a point, which may be past the edge, and that its copies came along. */
export function settle(member: Member, area: WrapArea, x: number, y: number): void {
  const overX = lapOf(x, area.x, area.width);
  const overY = lapOf(y, area.y, area.height);
  member.x = x - overX * area.width;
  member.y = y - overY * area.height;
  if (overX === 0 && overY === 0) return;
  member.copies = member.copies.map(({ handle, lapX, lapY }) => ({
    handle,
    lapX: lapX + overX,
    lapY: lapY + overY,
  }));
}
