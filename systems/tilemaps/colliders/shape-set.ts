import type { CompoundPart } from '../../../components/index.ts';
import type { Vector } from '../../../src/index.ts';
import { boxPart, cornersOf, edgesOf, type Figure, mapFigure, partOf } from './figures.ts';
import { type Edges, RectangleMerger } from './merge-rectangles.ts';
import { type Surface, surfaceKey } from './surfaces.ts';

/** The most parts that a `Compound` takes. */
export const MOST_PARTS = 256;

/** The shape of one body, and how it collides. */
export type BodyPlan = { readonly surface: Surface } & (
  | { readonly parts: readonly CompoundPart[] }
  | { readonly chain: { readonly points: readonly Vector[]; readonly loop: boolean } }
);

/** One of the `solidFigures`, with what merging needs to know of it. */
export interface Piece {
  readonly surface: Surface;
  readonly key: string;
  readonly figure: Figure;
  /** If it is an upright rectangle. */
  readonly edges: Edges | undefined;
  /** If it is a whole cell of an isometric or staggered grid. */
  readonly isDiamond: boolean;
}

export const pieceOf = (surface: Surface, figure: Figure, isDiamond = false): Piece => ({
  surface,
  key: surfaceKey(surface),
  figure,
  edges: figure.kind === 'polygon' ? edgesOf(figure.points) : undefined,
  isDiamond,
});

interface Group {
  readonly surface: Surface;
  readonly boxes: RectangleMerger;
  /** In a frame that is turned by 45°, where each diamond is a unit square. */
  readonly diamonds: RectangleMerger;
  readonly others: CompoundPart[];
}

/** Gathers pieces, and merges them into as few parts and bodies as it can. */
export class ShapeSet {
  readonly #groups = new Map<string, Group>();
  readonly #least: number;
  #diamond = { width: 1, height: 1 };

  /** `least` is the thinnest shape that the engine takes. */
  constructor(least: number) {
    this.#least = least;
  }

  /** Adds a piece, moved by `x` and `y`. */
  add({ surface, key, figure, edges, isDiamond }: Piece, x: number, y: number): void {
    let group = this.#groups.get(key);
    if (!group) {
      group = { surface, boxes: new RectangleMerger(), diamonds: new RectangleMerger(), others: [] };
      this.#groups.set(key, group);
    }
    if (edges) group.boxes.add(x + edges.left, y + edges.top, x + edges.right, y + edges.bottom);
    else if (isDiamond && figure.kind === 'polygon') this.#addDiamond(group, figure.points, x, y);
    else {
      const moved = mapFigure(figure, (point) => ({ x: point.x + x, y: point.y + y }));
      group.others.push(partOf(moved, this.#least));
    }
  }

  plans(): BodyPlan[] {
    return [...this.#groups.values()].flatMap(({ surface, boxes, diamonds, others }) => {
      const parts = [
        ...boxes.merge(surface.oneWay).map((edges) => boxPart(edges, this.#least)),
        ...diamonds.merge(surface.oneWay).map((edges) => this.#parallelogram(edges)),
        ...others,
      ];
      return Array.from({ length: Math.ceil(parts.length / MOST_PARTS) }, (_, index) => ({
        surface,
        parts: parts.slice(index * MOST_PARTS, (index + 1) * MOST_PARTS),
      }));
    });
  }

  #addDiamond(group: Group, points: readonly Vector[], x: number, y: number): void {
    const [xs, ys] = [points.map((point) => point.x), points.map((point) => point.y)];
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    const [width, height] = [Math.max(...xs) - left, Math.max(...ys) - top];
    this.#diamond = { width, height };
    const [across, down] = [(x + left) / width + 0.5, (y + top) / height];
    group.diamonds.add(down + across, down - across, down + across + 1, down - across + 1);
  }

  #parallelogram({ left, top, right, bottom }: Edges): CompoundPart {
    const { width, height } = this.#diamond;
    const corners = cornersOf({ x: left, y: top, width: right - left, height: bottom - top });
    return {
      shape: 'outline',
      points: corners.map(({ x, y }) => ({ x: ((x - y) * width) / 2, y: ((x + y) * height) / 2 })),
    };
  }
}
