import { isNearLine } from '../../../src/geometry/for-plugins.ts';
import type { Entity, Vector } from '../../../src/index.ts';
import { type Region, ROUNDING, ringsContain } from '../regions/region.ts';

/** An entity that a cut has left. */
export interface Piece {
  readonly entity: Entity;
  /** Its material, in the frame that the whole had. */
  readonly region: Region;
  /** Where its `Position` lies in that frame. Its angle is the same. */
  readonly origin: Vector;
}

/** The piece that contains a point of the whole's frame, or else one of the nearest. The first piece wins a tie. */
export function pieceAt(pieces: readonly Piece[], point: Vector): Piece {
  let found = pieces.find(({ region }) => ringsContain(region, point));
  for (let reach = ROUNDING; !found && reach < 1e12; reach *= 1.25) {
    found = pieces.find(({ region }) => region.some((ring) => isNearLine(ring, true, point, reach)));
  }
  return found ?? pieces[0];
}
