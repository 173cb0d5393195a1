// Builds a TrueType font whose glyphs are rectangles, so that tests of text need no font of the machine's.

import { onTestFinished } from 'vitest';

/** In thousandths of an em, with y up from the baseline. */
export interface Glyph {
  readonly advance: number;
  /** Left, bottom, right and top. */
  readonly box: readonly [number, number, number, number];
}

export interface FontPlan {
  /** By character. A name of two characters is their ligature. */
  readonly glyphs: Readonly<Record<string, Glyph>>;
  /** By pair of characters. */
  readonly kerning?: Readonly<Record<string, number>>;
}

/** Every table here is a list of 16-bit words. */
type Words = number[];
const long = (value: number): Words => [value >>> 16, value & 0xffff];
const tag = (name: string): Words => [0, 2].map((at) => (name.charCodeAt(at) << 8) | name.charCodeAt(at + 1));
const zeros = (count: number): Words => new Array(count).fill(0);

/** The three numbers that speed a binary search through `count` items of `size` bytes. */
function searchHints(count: number, size: number): Words {
  const power = Math.floor(Math.log2(count));
  return [size << power, power, size * count - (size << power)];
}

/** One contour of four points, each as a move from the last. */
function outline({ box: [left, bottom, right, top] }: Glyph): Words {
  const [width, height] = [right - left, top - bottom];
  return [1, left, bottom, right, top, 3, 0, 0x101, 0x101, left, 0, width, 0, bottom, height, 0, -height, 0];
}

/** A `liga` feature with one ligature, for every script. */
function ligatureTable(first: number, second: number, ligature: number): Words {
  const scripts = [1, ...tag('DFLT'), 8, 4, 0, 0, 0xffff, 1, 0];
  const features = [1, ...tag('liga'), 8, 0, 1, 0];
  const lookups = [1, 4, 4, 0, 1, 8, 1, 8, 1, 14, 1, 1, first, 1, 4, ligature, 2, second];
  return [1, 0, 10, 30, 44, ...scripts, ...features, ...lookups];
}

function tablesOf({ glyphs, kerning = {} }: FontPlan): Record<string, Words> {
  const names = ['', ...Object.keys(glyphs).sort()];
  const all = names.map((name): Glyph => glyphs[name] ?? { advance: 500, box: [0, 0, 0, 0] });
  const ids = (name: string): Words => [...name].map((letter) => names.indexOf(letter));
  const ranges = names.flatMap((name, id) =>
    name.length === 1 ? [[name.charCodeAt(0), name.charCodeAt(0), id].flatMap(long)] : [],
  );
  const pairs = Object.keys(kerning)
    .sort()
    .map((pair) => [...ids(pair), kerning[pair]]);
  const ligature = names.find((name) => name.length === 2);
  const cmapHeader = [0, 1, 3, 10, 0, 12, 12, 0, ...long(16 + 12 * ranges.length), 0, 0, 0, ranges.length];
  const kernHeader = [0, 1, 0, 14 + 6 * pairs.length, 1, pairs.length, ...searchHints(pairs.length, 6)];
  // In the order of their tags, as the format asks.
  return {
    ...(ligature && { GSUB: ligatureTable(ids(ligature)[0], ids(ligature)[1], names.indexOf(ligature)) }),
    'OS/2': [1, 500, 400, 5, ...zeros(27), 0x40, 32, 0xffff, 800, -200, 0, 800, 200, 0, 1, 0, 0],
    cmap: [...cmapHeader, ...ranges.flat()],
    glyf: all.flatMap(outline),
    head: [1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, 1000, ...zeros(8), -2000, -2000, 2000, 2000, 0, 8, 2, 0, 0],
    hhea: [1, 0, 800, -200, 0, 2000, 0, 0, 2000, 1, ...zeros(7), all.length],
    hmtx: all.flatMap(({ advance, box }) => [advance, box[0]]),
    ...(pairs.length > 0 && { kern: [...kernHeader, ...pairs.flat()] }),
    loca: [...all.keys(), all.length].map((id) => id * outline(all[0]).length),
    maxp: [1, 0, all.length, 4, 1, 0, 0, 1, ...zeros(8)],
    name: [0, 1, 18, 3, 1, 0x409, 1, 2, 0, 'T'.charCodeAt(0)],
    post: [3, ...zeros(15)],
  };
}

function fontFile(plan: FontPlan): ArrayBuffer {
  const tables = Object.entries(tablesOf(plan));
  const header = [1, 0, tables.length, ...searchHints(tables.length, 16)];
  const body: Words = [];
  for (const [name, words] of tables) {
    header.push(
      ...tag(name),
      0,
      0,
      ...long(12 + 16 * tables.length + 2 * body.length),
      ...long(2 * words.length),
    );
    body.push(...words, ...zeros(words.length % 2));
  }
  return new Uint8Array([...header, ...body].flatMap((word) => [word >> 8, word])).buffer;
}

let made = 0;

/** Gives the page a font until the test ends, and returns its family. */
export async function makeFont(plan: FontPlan): Promise<string> {
  // Pixi sizes a line by "|ÉqÅM".
  const metrics = [...'|ÉqÅM'].map((letter) => [letter, { advance: 500, box: [100, -200, 400, 800] }]);
  const space: Glyph = { advance: 250, box: [0, 0, 0, 0] };
  const glyphs = { ...Object.fromEntries(metrics), ' ': space, ...plan.glyphs };
  const face = await new FontFace(`Made${++made}`, fontFile({ ...plan, glyphs })).load();
  document.fonts.add(face);
  onTestFinished(() => void document.fonts.delete(face));
  return face.family;
}
