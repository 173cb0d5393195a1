// What Tiled and LDtk files are read into. It is plain data that never changes, shared by every spawned copy.
// Lengths are pixels, angles are radians clockwise, and (0, 0) is the top left of the map's picture.

import type { Vector } from '../../../src/index.ts';
import type { Grid } from './grid.ts';

/** The value of a custom property. A colour is `'#rrggbb'` or `'#rrggbbaa'`, and an object is its `id`. */
export type MapProperty = string | number | boolean | null | readonly MapProperty[] | MapProperties;

/** The custom properties of a map, layer, tile or object, by name. */
export interface MapProperties {
  readonly [name: string]: MapProperty;
}

/** What an editor lets its user write on a map, layer, tileset, tile or object. */
export interface Described {
  readonly name: string;
  /** Its class, which older versions of Tiled call its type. Empty if it has none. */
  readonly className: string;
  readonly properties: MapProperties;
}

/** One file, with all that it refers to. A Tiled file has one map, and an LDtk file has one for each level. */
export interface MapFile {
  /** The name that it was loaded by. */
  readonly name: string;
  readonly maps: readonly MapData[];
  /** By tile number. Number 0 is no tile, and there may be other gaps. */
  readonly tiles: readonly (Tile | undefined)[];
}

/** A map as its file describes it. */
export interface MapData extends Described {
  /** The size of its picture. */
  readonly width: number;
  readonly height: number;
  readonly grid: Grid;
  /** As 0xrrggbb. */
  readonly background?: number;
  /** Where a camera's centre is when parallax moves no layer. */
  readonly parallaxOrigin: Vector;
  /** Back to front. Groups are not listed: their layers are, with the groups' settings applied. */
  readonly layers: readonly MapLayer[];
  /** Only for a level of an LDtk file. */
  readonly level?: MapLevel;
}

/** Where an LDtk level lies in its world. Spawn it at its `x` and `y` to put it beside its neighbours. */
export interface MapLevel extends Vector {
  readonly iid: string;
  /** The name of its world. Empty if the file has only one. */
  readonly world: string;
  /** Levels of different depths may lie over one another. */
  readonly depth: number;
  /** The levels that it touches, each with LDtk's direction, such as `'n'` or `'se'`. */
  readonly neighbours: readonly { readonly iid: string; readonly direction: string }[];
}

/** An image that a map draws. */
export interface MapImage {
  /** Where to look for its file, most likely first. */
  readonly urls: readonly string[];
  /** The file and the place that name it, for messages. */
  readonly place: string;
  /** A colour that is drawn as transparent, as 0xrrggbb. */
  readonly colorKey?: number;
}

/** A rectangle of an image or of a map. */
export interface MapRectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What the tiles of one set share. */
export interface Tileset extends Described {
  /** The number of the tile whose `id` is 0. */
  readonly firstNumber: number;
  /** Moves the picture of each tile. */
  readonly offset: Vector;
  /** How a tile of another size is drawn in a cell: at its own size from the bottom left, stretched, or fitted. */
  readonly sizing: 'own' | 'stretch' | 'fit';
  /** For a Tiled tileset that is one image: the pixels round its tiles, and between them. */
  readonly gaps?: { readonly margin: number; readonly spacing: number };
}

/** One tile of a tileset. Its rectangle is its part of `image`. */
export interface Tile extends MapRectangle {
  readonly tileset: Tileset;
  /** Its number within the tileset. */
  readonly id: number;
  readonly image: MapImage | undefined;
  /** What a tile with no image is filled with, as 0xrrggbb. With neither, it is not drawn. */
  readonly color?: number;
  readonly className: string;
  readonly properties: MapProperties;
  /** The tile numbers that are drawn in its place, in a loop. Empty for a still tile. */
  readonly animation: readonly { readonly tile: number; readonly seconds: number }[];
  /** Its collision shapes, measured from the top left of its own picture. */
  readonly shapes: readonly MapObject[];
}

/** What every kind of layer has. */
export interface LayerBase extends Described {
  /** The groups that it is in, outermost first. */
  readonly groups: readonly Described[];
  readonly visible: boolean;
  readonly opacity: number;
  /** Multiplies its colours, as 0xrrggbb. */
  readonly tint: number;
  /** As the mode of a `Blend`. */
  readonly blend: 'normal' | 'add' | 'multiply' | 'screen' | 'max';
  /** Moves all that is on it. The positions of its cells, stamps and objects do not include this. */
  readonly offset: Vector;
  /** How fast it scrolls: 1 is with the world, and 0 is fixed to the camera. */
  readonly parallax: Vector;
  /** Scales all that is on it, about its `offset`. LDtk does this to a layer with parallax. Default: 1. */
  readonly zoom?: number;
}

/** A grid of tiles. */
export interface TileLayer extends LayerBase {
  readonly kind: 'tiles';
  readonly grid: Grid;
  /** Row by row, a tile number with its flips for each cell. */
  readonly cells: Uint32Array;
  /**
   * For a layer whose tiles are stacked or lie off the grid: its whole picture, back to front. They are drawn in
   * place of `cells`. A cell that is changed in play shows its new tile instead of its stamps.
   */
  readonly stamps?: readonly Stamp[];
}

/** A tile that is drawn at its own size, with its top left at a point. */
export interface Stamp extends Vector {
  /** A tile number with its flips. */
  readonly tile: number;
  readonly opacity: number;
  /** The index of its cell. It is not drawn while that cell is changed. */
  readonly cell: number;
}

/** A layer of objects. */
export interface ObjectLayer extends LayerBase {
  readonly kind: 'objects';
  /** Back to front. */
  readonly objects: readonly MapObject[];
}

/** One image, with its top left at the layer's `offset`. */
export interface ImageLayer extends LayerBase {
  readonly kind: 'image';
  readonly image: MapImage | undefined;
  /** The part of the image that is drawn. Default: all of it. */
  readonly crop?: MapRectangle;
  /** Default: 1 on both axes. */
  readonly scale?: Vector;
  readonly repeatX: boolean;
  readonly repeatY: boolean;
}

/** A layer of a map. */
export type MapLayer = TileLayer | ObjectLayer | ImageLayer;

/** Something placed on a map. Its `x` and `y` are the point that it turns about. */
export interface MapObject extends Described, Vector {
  /** Tiled's number, or LDtk's `iid`. */
  readonly id: number | string;
  /** On an isometric map, a rectangle, ellipse or capsule is read as the polygon that the editor shows. */
  readonly shape: 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'tile' | 'text';
  readonly angle: number;
  /** The rectangle that it fills before it is turned, measured from `x` and `y`. */
  readonly box: MapRectangle;
  /** The corners of a polygon or polyline before it is turned, measured from `x` and `y`. Otherwise empty. */
  readonly points: readonly Vector[];
  /** The tile number, with its flips, whose picture is stretched over `box`. 0 for none. */
  readonly tile: number;
  /** Drawn in place of `tile`, for a picture that is fitted, repeated or cut in nine. The boxes are measured as `box` is. */
  readonly pieces?: readonly { readonly tile: number; readonly box: MapRectangle }[];
  readonly text?: MapText;
  readonly visible: boolean;
  readonly opacity: number;
}

/** The words and the style of a text object. */
export interface MapText {
  readonly text: string;
  readonly fontFamily: string;
  readonly fontSize: number;
  /** As 0xrrggbb. */
  readonly color: number;
  readonly opacity: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeout: boolean;
  readonly wrap: boolean;
  readonly align: 'left' | 'center' | 'right' | 'justify';
  readonly verticalAlign: 'top' | 'center' | 'bottom';
}
