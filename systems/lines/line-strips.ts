import { Line, type WrapArea } from '../../components/index.ts';
import { clamp } from '../../src/for-plugins.ts';
import { type Entity, NO_ENTITY, type World } from '../../src/index.ts';
import { type EntityObjects, objectPerEntity } from '../../src/plugin-kit/index.ts';
import { shortWay } from '../wrap/index.ts';
import type { DrawnPoint } from './drawn-point.ts';
import { PLACEMENT, type Strip, type StripBatches } from './strip-batches.ts';
import { StripLook, type StripRecords } from './strip-records.ts';

/** Enough for a line that goes 500 times round a wrapping world. */
const MOST_PIECES = 1000;

/** A quad wraps only if it is smaller than the area, so a long line is cut into pieces of half that size. */
const piecesFor = (length: number, size: number): number =>
  size > 0 ? clamp(Math.ceil((2 * Math.abs(length)) / size), 1, MOST_PIECES) : 1;

class LineStrip implements Strip {
  line: Line;
  look: StripLook;
  readonly #entity: Entity;
  readonly #point: DrawnPoint;

  constructor(entity: Entity, line: Line, point: DrawnPoint) {
    this.line = line;
    this.look = new StripLook(line);
    this.#entity = entity;
    this.#point = point;
  }

  write(records: StripRecords, { width, height }: WrapArea): void {
    const { line } = this;
    const point = this.#point;
    const isFromEntity = point.find(line.from || this.#entity, line.fromX, line.fromY);
    if (!isFromEntity && line.from !== NO_ENTITY) return;
    const { x, y } = point;
    const { x: fromX, y: fromY } = point.pose;
    const isToEntity = point.find(line.to || this.#entity, line.toX, line.toY);
    if (!isToEntity && line.to !== NO_ENTITY) return;
    let wayX = point.x - x;
    let wayY = point.y - y;
    // The entities decide which way round it goes, so that a beam from one entity may have any length.
    const wraps = width > 0 || height > 0;
    if (wraps && (isFromEntity || isToEntity)) {
      wayX += shortWay(point.pose.x - fromX, width) - (point.pose.x - fromX);
      wayY += shortWay(point.pose.y - fromY, height) - (point.pose.y - fromY);
    }
    const pieces = wraps ? Math.max(piecesFor(wayX, width), piecesFor(wayY, height)) : 1;
    records.begin(pieces + 1);
    for (let piece = 0; piece <= pieces; piece++) {
      records.add(x + (wayX * piece) / pieces, y + (wayY * piece) / pieces, 0);
    }
    records.end(this.look);
  }
}

/** Keeps a strip in `batches` for each `Line`. */
export const lineStrips = (world: World, batches: StripBatches, point: DrawnPoint): EntityObjects<Strip> =>
  objectPerEntity(world, world.query(Line), {
    watch: [Line, ...PLACEMENT],
    create: (entity) => new LineStrip(entity, world.get(entity, Line), point),
    update(strip, entity) {
      strip.line = world.get(entity, Line);
      strip.look = new StripLook(strip.line);
      batches.place(strip, entity, strip.line.z);
    },
    destroy: (strip) => batches.remove(strip),
  });
