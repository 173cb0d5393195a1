import { createRuntime, type Plugin } from '../../src/index.ts';
import { tilemaps } from '../../systems/tilemaps/index.ts';
import { createErrorLog } from './error-log.ts';

/** The side of a tile, in pixels. */
export const TILE = 16;

/** Custom properties in Tiled's form. */
export const properties = (values: Record<string, unknown>) =>
  Object.entries(values).map(([name, value]) => ({
    name,
    type: { boolean: 'bool', number: 'float' }[typeof value as string] ?? 'string',
    value,
  }));

/** An object in Tiled's form. */
export const object = (id: number, values: object) => ({ id, x: 0, y: 0, width: 0, height: 0, ...values });

export const points = (...numbers: number[]) =>
  numbers.flatMap((x, at) => (at % 2 ? [] : [{ x, y: numbers[at + 1] }]));

const shaped = (...shapes: object[]) => ({
  objectgroup: { type: 'objectgroup', objects: shapes.map((shape, index) => object(index + 1, shape)) },
});

/** The tiles, by the letters that stand for them. The first has the number 1. */
const TILES = {
  '#': { type: 'Wall', properties: properties({ solid: true }) },
  B: { type: 'Brick', properties: properties({ solid: true, points: 50 }) },
  '=': { type: 'Plank', properties: properties({ oneWay: true }), ...shaped({ width: 16, height: 4 }) },
  '/': { type: 'Slope', ...shaped({ polygon: points(0, 16, 16, 0, 16, 16) }) },
  '*': { type: 'Flower' },
  '~': { type: 'Water', properties: properties({ sensor: true }) },
  I: { type: 'Ice', properties: properties({ solid: true, friction: 0 }) },
  h: { type: 'HandDrawn', ...shaped({ x: 0.18, y: -0.09, width: 15.64, height: 16.2 }) },
  o: { type: 'Ball', ...shaped({ x: 2, y: 2, width: 12, height: 12, ellipse: true }) },
  _: { type: 'Wire', ...shaped({ polyline: points(0, 8, 16, 8) }) },
};
const NUMBERS = new Map(Object.keys(TILES).map((letter, id) => [letter, id + 1]));
/** A slope that is flipped, so that it falls to the right. */
NUMBERS.set('\\', 0x80000004);

export const tileLayer = (name: string, rows: readonly string[], more: object = {}) => ({
  type: 'tilelayer',
  name,
  width: rows[0].length,
  height: rows.length,
  data: [...rows.join('')].map((letter) => NUMBERS.get(letter) ?? 0),
  ...more,
});

export const objectLayer = (name: string, objects: readonly object[], more: object = {}) => ({
  type: 'objectgroup',
  name,
  objects,
  ...more,
});

/** The text of a Tiled map with a layer "Ground", drawn in the letters of `TILES`, and then any other layers. */
export const tiledMap = (
  rows: readonly string[],
  layers: readonly object[] = [],
  more: object = {},
): string =>
  JSON.stringify({
    type: 'map',
    orientation: 'orthogonal',
    width: rows[0].length,
    height: rows.length,
    tilewidth: TILE,
    tileheight: TILE,
    tilesets: [
      {
        firstgid: 1,
        name: 'tiles',
        image: 'tiles.png',
        imagewidth: 16 * TILE,
        imageheight: TILE,
        tilewidth: TILE,
        tileheight: TILE,
        columns: 16,
        tilecount: 16,
        tiles: Object.values(TILES).map((tile, id) => ({ id, ...tile })),
      },
    ],
    layers: [tileLayer('Ground', rows), ...layers],
    ...more,
  });

/** A `read` option that finds files in memory, by the ends of their paths. */
export const readFrom =
  (files: Record<string, string | Uint8Array>) =>
  ({ pathname }: URL): string | Uint8Array => {
    const name = Object.keys(files).find((each) => decodeURIComponent(pathname).endsWith(`/${each}`));
    if (name === undefined) throw new Error('there is no such file');
    return files[name];
  };

/** A headless game that has loaded `text` as `level.tmj`. The test must read its errors. */
export async function mapGame<const Plugins extends readonly Plugin[]>(text: string, ...plugins: Plugins) {
  const { errors, add } = createErrorLog<unknown>();
  const game = await createRuntime({
    plugins: [...plugins, tilemaps({ read: readFrom({ 'level.tmj': text }), preload: 'level.tmj' })],
    onError: ({ cause }) => add(cause),
  });
  return { game, world: game.world, errors };
}
