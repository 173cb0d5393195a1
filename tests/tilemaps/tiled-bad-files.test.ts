import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MapError } from '../../systems/tilemaps/loading/map-error.ts';
import { loadText, objectLayer, sheet, tileLayer, tmx } from './tiled-text.ts';

const packed = (data: Uint8Array | string, compression: string): string =>
  tmx(
    sheet() +
      tileLayer(
        typeof data === 'string' ? data : Buffer.from(data).toString('base64'),
        `encoding="base64" compression="${compression}"`,
      ),
  );
const ZSTD = [0x28, 0xb5, 0x2f, 0xfd];
/** A zstd block of 128 KiB of zeros. */
const zeros = (isLast: boolean): number[] => [isLast ? 3 : 2, 0, 0x10, 0];
const nested = (open: string, close: string, depth: number): string =>
  open.repeat(depth) + close.repeat(depth);
const json = (more: string): string =>
  `{"orientation":"orthogonal","width":1,"height":1,"tilewidth":8,"tileheight":8,${more}}`;
const chunk = (x: number, y: number): string => `<chunk x="${x}" y="${y}" width="1" height="1">1</chunk>`;
const wide = '<layer name="Wide" width="1" height="1"><data encoding="csv">0</data></layer>';

test.each<[string, string, string | RegExp]>([
  [
    'a missing tileset',
    tmx('<tileset firstgid="1" source="gone.tsx"/>'),
    '"level.tmx", in "gone.tsx": https://game.test/gone.tsx answered 404.',
  ],
  [
    'a missing template',
    tmx(objectLayer('<object id="4" template="gone.tx"/>')),
    'layer "Things", object 4, in "gone.tx": ',
  ],
  [
    'a map that names itself as its tileset',
    tmx('<tileset firstgid="1" source="level.tmx"/>'),
    'in "level.tmx": its type is "map"',
  ],
  [
    'a tile number out of range',
    tmx(sheet() + tileLayer('1,1,1,1,9,1')),
    '"level.tmx", layer "Ground": the cell at column 1, row 1 has the tile number 9, but the tileset "sheet", which begins at 1, has no tile 8.',
  ],
  [
    "an object's tile out of range",
    tmx(objectLayer('<object id="4" gid="3"/>')),
    'object 4: it has the tile number 3, but no tileset',
  ],
  [
    'a frame out of range',
    tmx(sheet('<tile id="1"><animation><frame tileid="8" duration="1"/></animation></tile>')),
    'tileset "sheet", tile 1, frame number 1: it shows the tile 8',
  ],
  ['too few cells', tmx(sheet() + tileLayer('1,1')), 'it has 2 cells, but its size is 3 by 2'],
  ['a word among the cells', tmx(sheet() + tileLayer('1,1,1.5,1,1,1')), 'column 2, row 0 has "1.5"'],
  [
    'a word for a number',
    tmx(objectLayer('<object id="4" x="1,5"/>')),
    'object 4: its x is "1,5", and must be a number.',
  ],
  [
    'an unknown orientation',
    tmx('', 'orientation="oblique"'),
    'its orientation is "oblique", and Bolide reads only these: orthogonal,',
  ],
  ['an unknown compression', packed('', 'lz4'), 'layer "Ground": its compression is "lz4"'],
  ['an unknown kind of layer', tmx('<videolayer name="Film"/>'), 'layer "Film": its type is "videolayer"'],
  [
    'an unknown shape',
    tmx(objectLayer('<object id="4"><spline/></object>')),
    'object 4: its shape is "spline"',
  ],
  [
    'an unknown type of property',
    tmx('<properties><property name="p" type="date"/></properties>'),
    'property "p": its type is "date"',
  ],
  ['damaged Base64', packed('@@@@', 'zlib'), 'its data is not valid Base64 with zlib'],
  [
    'damaged zlib',
    packed(deflateSync(Buffer.alloc(24)).subarray(0, 6), 'zlib'),
    'its data is not valid Base64 with zlib',
  ],
  ['an empty file', '', 'it is empty'],
  ['a file cut short', tmx(sheet()).slice(0, -9), 'it ends too early'],
  ['a wrong closing tag', tmx('<group>\n</layer>'), 'line 4 closes a tag that is not open'],
  ['bad JSON', '{\n"layers": [,]}', 'line 2 has'],
  ['a web page', '<!doctype html><script>', 'it is a web page'],
  ['a tileset', sheet(), 'it is a tileset. Load a map that uses it.'],
  ['a world', '{"type":"world","maps":[]}', 'Load each of its maps'],
  ['other JSON', '{"frames":{}}', 'it is not a map'],

  [
    'too many cells in a layer',
    tmx(wide, 'width="5000" height="5000"'),
    'layer "Wide": it has 25000000 cells, and the limit is 16777216',
  ],
  ['too many cells in all', tmx(wide.repeat(5), 'width="4096" height="4096"'), 'the limit is 67108864'],
  [
    'too many cells, before any layer is read',
    tmx(wide.replaceAll('"1"', '"4096"').repeat(5)),
    'the limit is 67108864',
  ],
  [
    'chunks too far apart',
    tmx(sheet() + tileLayer(chunk(0, 0) + chunk(1e6, 1e6)), 'infinite="1"'),
    'the limit is 16777216',
  ],
  [
    'too many tiles',
    tmx(sheet().replace('"64" height="32"', '"99999" height="99999"')),
    'the limit is 1000000',
  ],
  ['too many layers', tmx('<group/>'.repeat(10_001)), 'the limit is 10000'],
  [
    'zlib that unpacks to too much',
    packed(deflateSync(Buffer.alloc(2 ** 22)), 'zlib'),
    'it has more than 6 cells',
  ],
  [
    'zstd that claims too much',
    packed(Uint8Array.from([...ZSTD, 0xa0, 0, 0, 0, 0x70, ...zeros(true)]), 'zstd'),
    'it has more than 6 cells',
  ],
  [
    'zstd that unpacks to too much',
    packed(
      Uint8Array.from([...ZSTD, 0, 0x38, ...Array(9999).fill(zeros(false)).flat(), ...zeros(true)]),
      'zstd',
    ),
    'it has more than 6 cells',
  ],
  [
    'zstd with a vast window',
    packed(Uint8Array.from([...ZSTD, 0, 0xa0, ...zeros(true)]), 'zstd'),
    'window is over 8 MiB',
  ],
  ['deep XML', tmx(nested('<group>', '</group>', 101)), 'nested more than 100 deep'],
  ['XML too deep for the stack', tmx(nested('<group>', '</group>', 50_000)), 'nested more than 100 deep'],
  [
    'deep groups in JSON',
    json(`"layers":[${nested('{"type":"group","layers":[', ']}', 5000)}]`),
    'nested more than 100 deep',
  ],
  [
    'a deep property in JSON',
    json(`"layers":[],"properties":[{"name":"p","type":"class","value":${nested('[', ']', 5000)}}]`),
    'nested more than 100 deep',
  ],
])('%s is refused with its place and reason', async (_, map, message) => {
  const error = await loadText(map).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(MapError);
  expect(error.message).toMatch(/^Cannot load "level.tmx"/);
  expect(error.message).toMatch(message);
});

test.each(['objects.tmx', 'objects.tmj', 'infinite.tmx', 'isometric.tmj'])(
  'damage to %s gives a MapError, or still loads',
  async (name) => {
    const read = (path: string) => readFileSync(join(import.meta.dirname, 'tiled', path), 'utf8');
    const others = Object.fromEntries(
      ['art/sheet.xml', 'art/props.xml', 'art/crate.tx'].map((path) => [path, read(path)]),
    );
    const tokens = read(name).split(/\b/);
    const junk = fc.constantFrom(
      '',
      '0',
      '-1',
      '1e999',
      '99999999999',
      'null',
      '[]',
      '{}',
      '"',
      '<',
      '>',
      '/>',
      'constructor',
      '<!--',
    );
    const damaged = fc.tuple(fc.nat(tokens.length - 1), junk, fc.nat(4));
    const property = fc.asyncProperty(damaged, async ([at, token, cut]) => {
      const text = tokens
        .with(at, token)
        .slice(0, cut === 0 ? at + 1 : undefined)
        .join('');
      await loadText(text, others).catch((error) => expect(error).toBeInstanceOf(MapError));
    });
    await fc.assert(property, { seed: 19, numRuns: Number(process.env.RUNS ?? 100) });
  },
);
