import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, relative } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadMapFile } from '../../systems/tilemaps/loading/load-map-file.ts';
import { mapUrl, readFile } from '../../systems/tilemaps/loading/read-file.ts';
import { FLIP_X } from '../../systems/tilemaps/model/flips.ts';
import { layerDepths } from '../../systems/tilemaps/model/layer-depths.ts';
import type { MapFile, ObjectLayer, TileLayer } from '../../systems/tilemaps/model/map.ts';
import { ScratchFolder } from '../support/scratch-folder.ts';
import { loadText, objectLayer, sheet, tileLayer, tmx } from './tiled-text.ts';

const FOLDER = join(import.meta.dirname, 'tiled');
const CELLS = [1, 0, FLIP_X + 2, 4, 4, 4];
const BYTES = Buffer.from(Uint32Array.from(CELLS).buffer);

const load = (name: string, basePath?: string) => loadMapFile('map', mapUrl(name, basePath), readFile);
const cellsOf = (file: MapFile) => [...(file.maps[0].layers[0] as TileLayer).cells];
const objectsOf = (file: MapFile) => (file.maps[0].layers[0] as ObjectLayer).objects;
/** Without the places that messages would name. */
const contentOf = (file: MapFile) =>
  JSON.parse(JSON.stringify(file, (key, value) => (key === 'place' ? 0 : value)));

test.each([
  ['CSV', `\n${CELLS.slice(0, 3)},\n${CELLS.slice(3)}\n`, 'encoding="csv"'],
  ['XML', CELLS.map((gid) => (gid ? `<tile gid="${gid}"/>` : '<tile/>')).join('\n'), ''],
  ['Base64', `\n  ${BYTES.toString('base64')}\n`, 'encoding="base64"'],
  ['zlib', deflateSync(BYTES).toString('base64'), 'encoding="base64" compression="zlib"'],
  ['gzip', gzipSync(BYTES).toString('base64'), 'encoding="base64" compression="gzip"'],
  ['zstd', 'KLUv/SQYnQAAgsEDCfAZA/8vGaVMAdd17fwRAGwdWQo=', 'encoding="base64" compression="zstd"'],
  [
    'streamed zstd',
    'KLUv/QRYwQAAAQAAAAAAAAACAACABAAAAAQAAAAEAAAAbB1ZCg==',
    'encoding="base64" compression="zstd"',
  ],
])('cells are read from %s', async (_, data, attributes) => {
  expect(cellsOf(await loadText(tmx(sheet() + tileLayer(data, attributes))))).toEqual(CELLS);
});

test.each(['orthogonal', 'infinite', 'objects', 'isometric', 'hexagonal-x'])(
  'the JSON that Tiled exports of %s reads as its XML does',
  async (name) => {
    const [xml, json] = await Promise.all([load(`${name}.tmx`, FOLDER), load(`${name}.tmj`, FOLDER)]);
    // Tiled numbers the tiles again when it saves, and adds the tileset of a template.
    const numberless = (file: MapFile) =>
      JSON.parse(
        JSON.stringify(contentOf(file).maps, (key, value) => {
          const describe = (cell: number) =>
            `${cell >>> 28} ${file.tiles[cell & 0xfffffff]?.tileset.name} ${file.tiles[cell & 0xfffffff]?.id}`;
          return key === 'cells'
            ? Object.values<number>(value).map(describe)
            : key === 'tile'
              ? describe(value)
              : value;
        }),
      );
    expect(numberless(json)).toEqual(numberless(xml));
  },
);

test('properties have their types, in XML and in JSON', async () => {
  const xml = `<properties>
    <property name="text" value="a &amp; &quot;b&quot;"/><property name="lines">one\ntwo </property>
    <property name="digits" value="12"/><property name="int" type="int" value="-3"/>
    <property name="float" type="float" value="0.5"/><property name="bool" type="bool" value="true"/>
    <property name="color" type="color" value="#80FF0000"/><property name="solid color" type="color" value="#ff00ff00"/>
    <property name="no color" type="color" value=""/><property name="file" type="file" value="..\\hit.ogg"/>
    <property name="door" type="object" value="7"/><property name="__proto__" type="int" value="1"/>
    <property name="class" type="class" propertytype="Stats"><properties><property name="hp" type="int" value="3"/></properties></property>
    <property name="list" type="list"><item type="int" value="1"/><item type="list"><item type="bool" value="false"/></item></property>
  </properties>`;
  const expected = {
    text: 'a & "b"',
    lines: 'one\ntwo ',
    digits: '12',
    int: -3,
    float: 0.5,
    bool: true,
    color: '#ff000080',
    'solid color': '#00ff00',
    'no color': null,
    file: '../hit.ogg',
    door: 7,
    ['__proto__']: 1,
    class: { hp: 3 },
    list: [1, [false]],
  };
  expect((await loadText(tmx(xml))).maps[0].properties).toEqual(expected);

  const size = { orientation: 'orthogonal', width: 1, height: 1, tilewidth: 8, tileheight: 8, layers: [] };
  const inner = { type: 'list', value: [{ type: 'bool', value: false }] };
  const properties = [
    { name: 'class', type: 'class', value: { hp: 3 } },
    { name: 'list', type: 'list', value: [{ type: 'int', value: 1 }, inner] },
  ];
  const fromJson = async (more: object) =>
    (await loadText(JSON.stringify({ ...size, ...more }))).maps[0].properties;
  expect(await fromJson({ properties })).toEqual({ class: expected.class, list: expected.list });
  expect(await fromJson({ properties: { old: 2 } })).toEqual({ old: 2 });
});

test("an object takes what it lacks from its template and its tile, and the template's tileset need not be in the map", async () => {
  const flag = (name: string, value: number) => `<property name="${name}" type="int" value="${value}"/>`;
  const tile = `<tile id="2" type="Coin"><properties>${flag('a', 1)}${flag('b', 1)}${flag('c', 1)}</properties></tile>`;
  const template = {
    type: 'template',
    tileset: { firstgid: 5, source: '../sets/coins.tsx' },
    object: {
      name: 'coin',
      gid: FLIP_X + 7,
      rotation: 90,
      properties: [
        { name: 'b', type: 'int', value: 2 },
        { name: 'c', type: 'int', value: 2 },
      ],
    },
  };
  const file = await loadText(
    tmx(
      sheet() +
        objectLayer(`<object id="1" template="things/coin.tj" x="4" y="40" width="32"><properties>${flag('c', 3)}</properties></object>
      <object id="2" template="things/path.tx" y="50" class="Rail"><polyline points="0,0 -2,6"/></object>`),
    ),
    {
      'things/coin.tj': JSON.stringify(template),
      'things/path.tx': '<template><object type="Path"><polygon points="0,0 9,0 0,9"/></object></template>',
      'sets/coins.tsx': sheet(tile, ''),
    },
  );
  const [coin, path] = objectsOf(file);
  expect(coin).toMatchObject({
    name: 'coin',
    className: 'Coin',
    properties: { a: 1, b: 2, c: 3 },
    angle: Math.PI / 2,
    tile: FLIP_X + 11,
    box: { x: 0, y: -16, width: 32, height: 16 },
  });
  expect(file.tiles[11]).toMatchObject({ id: 2, image: { urls: ['https://game.test/sets/sheet.png'] } });
  expect(path).toMatchObject({
    className: 'Rail',
    shape: 'polyline',
    box: { x: -2, y: 0, width: 2, height: 6 },
  });
});

test('on an isometric map, shapes are where the editor shows them', async () => {
  const file = await loadText(
    tmx(
      objectLayer('<object x="16" y="0" width="16" height="16"/><object x="0" y="32"><point/></object>'),
      'orientation="isometric" tilewidth="32"',
    ),
  );
  const [cell, point] = objectsOf(file);
  expect(cell).toMatchObject({ shape: 'polygon', x: 48, y: 8, box: { x: -16, y: 0, width: 32, height: 16 } });
  expect(point).toMatchObject({ shape: 'point', x: 0, y: 16 });
});

test('groups multiply the parallax of their layers, and a property z moves a layer and those after it', async () => {
  const z = '<properties><property name="z" type="int" value="5"/></properties>';
  const layer = '<imagelayer parallaxx="0.5"/>';
  const [map] = (
    await loadText(tmx(`${layer}<group parallaxx="0.5" parallaxy="2">${z}${layer}${layer}</group>${layer}`))
  ).maps;
  expect(map.layers[1].parallax).toEqual({ x: 0.25, y: 2 });
  expect(layerDepths(map)).toEqual([-4, 5, 6, 7]);
});

test('a tileset that has grown past the next one keeps the numbers that the map was saved with', async () => {
  const animated = sheet('<tile id="0"><animation><frame tileid="6" duration="50"/></animation></tile>');
  const { tiles } = await loadText(tmx(animated + sheet('', 'firstgid="5"')));
  expect(tiles[5]).toMatchObject({ id: 0, tileset: { firstNumber: 5 } });
  expect(tiles[tiles[1]?.animation[0].tile ?? 0]).toMatchObject({ id: 6, tileset: { firstNumber: 1 } });
});

test('an infinite map is the blocks of 16 cells round its tiles, and keeps the numbers of its cells', async () => {
  const chunk = (x: number, cells: string) => `<chunk x="${x}" y="-1" width="2" height="1">${cells}</chunk>`;
  const file = await loadText(tmx(sheet() + tileLayer(chunk(-99, '0,0') + chunk(15, '1,2')), 'infinite="1"'));
  expect(file.maps[0]).toMatchObject({
    width: 512,
    grid: { firstColumn: 0, firstRow: -16, columns: 32, rows: 16 },
  });
  expect(cellsOf(file).indexOf(2)).toBe(15 * 32 + 16);
});

test('an image with no stated size is measured from its PNG', async () => {
  const map = tmx(sheet().replace(' width="64" height="32"', ''));
  const { tiles } = await loadText(map, { 'sheet.png': readFileSync(join(FOLDER, 'art/keyed.png')) });
  expect(tiles.map((tile) => tile?.x)).toEqual([undefined, 0, 16]);
});

test('a blend mode that cannot be drawn gives a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const [map] = (await loadText(tmx('<imagelayer mode="add"/><imagelayer name="Sun" mode="overlay"/>'))).maps;
  expect(map.layers.map(({ blend }) => blend)).toEqual(['add', 'normal']);
  expect(warn).toHaveBeenCalledExactlyOnceWith(
    expect.stringMatching(/"level.tmx", layer "Sun" has the blend mode "overlay"/),
  );
});

test('a BOM, CRLF, UTF-16 and Windows paths change nothing', async () => {
  const note = '<properties><property name="note">two\nlines é</property></properties>';
  const map = (path: string) =>
    tmx(`${note}<tileset firstgid="1" source="${path}"/>\n${tileLayer(`\n${CELLS}\n`)}`);
  const others = {
    'sets/sheet.tsx': sheet('', ''),
    'sheet.tsx': sheet('', '').replace('sheet.png', 'sets/sheet.png'),
  };
  const clean = contentOf(await loadText(map('sets/sheet.tsx'), others));
  const windows = `\uFEFF${map('sets\\sheet.tsx').replaceAll('\n', '\r\n')}`;
  for (const saved of [windows, Buffer.from(windows, 'utf16le'), map('C:\\Users\\me\\game\\sheet.tsx')]) {
    expect(contentOf(await loadText(saved, others))).toEqual(clean);
  }
});

test('in Node, a map is read from the disk or a server, whatever characters its file names have', async () => {
  const scratch = new ScratchFolder();
  onTestFinished(() => scratch.remove());
  const map = tmx(`<tileset firstgid="1" source="100% #1 &amp; é.tsx"/>${tileLayer(`${CELLS}`)}`);
  mkdirSync(join(scratch.path, 'a #b'));
  writeFileSync(join(scratch.path, 'a #b/50% off.tmx'), map);
  writeFileSync(join(scratch.path, 'a #b/100% #1 & é.tsx'), sheet('', ''));
  expect(cellsOf(await load(relative('.', join(scratch.path, 'a #b/50% off.tmx'))))).toEqual(CELLS);
  expect(cellsOf(await load('a #b\\50% off.tmx', scratch.path))).toEqual(CELLS);
  await expect(load('none.tmx', scratch.path)).rejects.toThrow(/there is no file at .*none\.tmx/);
  await expect(load('a #b', scratch.path)).rejects.toThrow('is not a file');

  const files = new Map([
    ['/maps/level.tmx', map],
    ['/maps/100% #1 & é.tsx', sheet('', '')],
  ]);
  const server = createServer(({ url = '' }, response) => {
    const file = files.get(decodeURIComponent(url));
    response.writeHead(file ? 200 : 404, { connection: 'close' }).end(file);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}/maps`;
  expect(cellsOf(await load('level.tmx', site))).toEqual(CELLS);
  await expect(load('none.tmx', site)).rejects.toThrow('answered 404');
});
