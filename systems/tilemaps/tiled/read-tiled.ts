import type { Fields } from '../loading/fields.ts';
import { quoted } from '../loading/map-error.ts';
import type { MapSource } from '../loading/map-source.ts';
import { type Grid, gridSize } from '../model/grid.ts';
import type { MapFile, MapLayer, MapRectangle } from '../model/map.ts';
import { cellsOn, extentOf, listChunks, type Patch, readPatches } from './cells.ts';
import { flatLayers } from './layers.ts';
import { ObjectReader } from './object-reader.ts';
import { originOf } from './place-object.ts';
import { readColor, readDescribed } from './properties.ts';
import { TileTable } from './tile-table.ts';
import { readImage } from './tileset.ts';

const LARGEST = 2 ** 24;

/** Reads a map in Tiled's JSON form, with its tilesets and templates. */
export async function readTiled(map: Fields, source: MapSource): Promise<MapFile> {
  checkIsMap(map);
  const isInfinite = map.flag('infinite', false);
  const listed = flatLayers(map, source);
  // Every layer is counted before any is unpacked, so that a map that is too large is refused at once.
  const chunks = listed.map(({ type, fields }) =>
    type === 'tilelayer' ? listChunks(fields, isInfinite, source) : [],
  );
  const tiles = new TileTable();
  await tiles.addListed(map.children('tilesets', 'tileset', 'name', 'source'), source);
  const patches: Patch[][] = [];
  for (const [index, { fields }] of listed.entries())
    patches.push(await readPatches(fields, chunks[index], tiles));
  const grid = readGrid(map, isInfinite ? extentOf(patches.flat()) : undefined);
  const origin = originOf(grid);
  // An isometric map measures these from the left of its picture, and not from the top corner of its first cell.
  const left =
    grid.orientation === 'isometric' ? origin.x - (map.number('height') * grid.cellWidth) / 2 : origin.x;
  const objects = new ObjectReader(source, grid, tiles);

  const layers: MapLayer[] = [];
  for (const [index, { type, fields, base }] of listed.entries()) {
    if (type === 'tilelayer') {
      layers.push({
        ...base,
        kind: 'tiles',
        grid,
        cells: cellsOn(grid, patches[index], fields, source),
      });
    } else if (type === 'objectgroup') {
      layers.push({ ...base, kind: 'objects', objects: await objects.read(fields) });
    } else {
      layers.push({
        ...base,
        kind: 'image',
        // Before Tiled 0.15, x and y were the offset.
        offset: {
          x: left + base.offset.x + fields.number('x', 0),
          y: origin.y + base.offset.y + fields.number('y', 0),
        },
        image: readImage(fields, source),
        repeatX: fields.flag('repeatx', false),
        repeatY: fields.flag('repeaty', false),
      });
    }
  }
  const parallaxOrigin = {
    x: left + map.number('parallaxoriginx', 0),
    y: origin.y + map.number('parallaxoriginy', 0),
  };
  const color = readColor(map, 'backgroundcolor');
  const background = color?.opacity ? color.color : undefined;
  return {
    name: source.name,
    tiles: tiles.tiles,
    maps: [{ ...readDescribed(map), ...gridSize(grid), grid, background, parallaxOrigin, layers }],
  };
}

function checkIsMap(file: Fields): void {
  const { type } = file.raw;
  if (type === 'world')
    file.fail("it is one of Tiled's worlds. Load each of its maps, and spawn it at its own place.");
  if (type === 'tileset' || type === 'template') file.fail(`it is a ${type}. Load a map that uses it.`);
  if (type !== undefined && type !== 'map') file.fail(`its type is ${quoted(type)}, so it is not a map.`);
  if (!file.has('layers')) file.fail('it has no layers, so it is not a map of Tiled or LDtk.');
}

/** An infinite map has an `extent` in place of its stated size. */
function readGrid(map: Fields, extent: MapRectangle | undefined): Grid {
  const orientation = map.choice('orientation', ['orthogonal', 'isometric', 'staggered', 'hexagonal']);
  const isStaggered = orientation === 'staggered' || orientation === 'hexagonal';
  const cellWidth = map.integer('tilewidth', isStaggered ? 2 : 1, LARGEST);
  const cellHeight = map.integer('tileheight', isStaggered ? 2 : 1, LARGEST);
  const staggerAxis = map.choice('staggeraxis', ['x', 'y'], 'y');
  const longestSide = staggerAxis === 'x' ? cellWidth : cellHeight;
  return {
    orientation,
    cellWidth,
    cellHeight,
    firstColumn: extent?.x ?? 0,
    firstRow: extent?.y ?? 0,
    columns: extent?.width ?? map.integer('width', 0, LARGEST),
    rows: extent?.height ?? map.integer('height', 0, LARGEST),
    staggerAxis,
    staggerIndex: map.choice('staggerindex', ['odd', 'even'], 'odd'),
    hexSide: orientation === 'hexagonal' ? map.integer('hexsidelength', 0, longestSide, 0) : 0,
    renderOrder: map.choice('renderorder', ['right-down', 'right-up', 'left-down', 'left-up'], 'right-down'),
  };
}
