// Prints a Markdown table of the time and memory that loading a map takes at two sizes, and fails if ten times the cells
// take over twelve times as much of either. Run it with `tsx --expose-gc`.
import { deflateSync } from 'node:zlib';
import { createRuntime } from 'bolide';
import { tilemaps } from 'bolide/tilemaps';
import { bytesInUse } from './bytes-in-use.ts';
import { formatBytes, formatCount } from './harness/format-values.ts';
import { median } from './harness/statistics.ts';
import { milliseconds } from './report/figures.ts';
import { tiledMap } from './tiles/tiled-map.ts';

const COUNTS = [100_000, 1_000_000];
const MOST_GROWTH = 12;
const RUNS = 7;

type TiledMap = ReturnType<typeof tiledMap>;

function tmx(map: TiledMap, encoding: string, encode: (cells: number[]) => string): string {
  const size = `width="${map.width}" height="${map.height}"`;
  const tile = `tilewidth="${map.tilewidth}" tileheight="${map.tileheight}"`;
  const [{ image, imagewidth, imageheight }] = map.tilesets;
  const layers = map.layers.map(
    ({ name, data }) => `<layer name="${name}" ${size}><data ${encoding}>${encode(data)}</data></layer>`,
  );
  return `<map orientation="orthogonal" ${size} ${tile}>
    <tileset firstgid="1" ${tile}><image source="${image}" width="${imagewidth}" height="${imageheight}"/></tileset>
    ${layers.join('')}</map>`;
}

const FORMS: Record<string, (map: TiledMap) => string> = {
  JSON: (map) => JSON.stringify(map),
  'TMX with CSV': (map) => tmx(map, 'encoding="csv"', String),
  'TMX with zlib': (map) =>
    tmx(map, 'encoding="base64" compression="zlib"', (cells) =>
      deflateSync(Uint32Array.from(cells)).toString('base64'),
    ),
};

/** V8 keeps the text that a regular expression last matched, which after a load is the whole file. */
function bytesKept(): Promise<number> {
  /./.test('.');
  return bytesInUse();
}

async function loadOnce(file: Uint8Array): Promise<{ ms: number; bytes: number }> {
  const game = await createRuntime({ plugins: [tilemaps({ read: () => file })] });
  const before = await bytesKept();
  const start = performance.now();
  await game.tilemaps.load('map');
  game.tilemaps.spawn('map');
  const ms = performance.now() - start;
  const bytes = (await bytesKept()) - before;
  await game.destroy();
  return { ms, bytes };
}

const [SMALL, LARGE] = COUNTS.map(formatCount);
const lines = [
  `| File | ${SMALL} cells | ${LARGE} cells | Growth | Memory, ${SMALL} | Memory, ${LARGE} | Growth |`,
  '|---|--:|--:|--:|--:|--:|--:|',
];
for (const [form, write] of Object.entries(FORMS)) {
  const files = COUNTS.map((count) => new TextEncoder().encode(write(tiledMap(count, 'tiles.png'))));
  const runs = files.map((): { ms: number; bytes: number }[] => []);
  // The sizes take turns, so that neither alone pays for compiling the code.
  for (let run = 0; run < RUNS; run++)
    for (const [size, file] of files.entries()) runs[size].push(await loadOnce(file));
  const [ms, bytes] = (['ms', 'bytes'] as const).map((key) =>
    runs.map((list) => median(list.map((run) => run[key]))),
  );
  const growth = ([small, large]: number[], format: (value: number) => string): string => {
    const isMissed = small <= 0 || large / small > MOST_GROWTH;
    if (isMissed) process.exitCode = 1;
    const ratio = `${(large / small).toFixed(1)}×`;
    return `${format(small)} | ${format(large)} | ${isMissed ? `*${ratio}: missed*` : ratio}`;
  };
  lines.push(`| ${form} | ${growth(ms, milliseconds)} | ${growth(bytes, formatBytes)} |`);
}
console.log(lines.join('\n'));
