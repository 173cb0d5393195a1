import fc from 'fast-check';
import * as Pixi from 'pixi.js';
import { describe, expect, test, vi } from 'vitest';
import { BitmapText, Filters, Position, Text } from '../../../components/index.ts';
import type { ComponentInit } from '../../../src/index.ts';
import { displayGame } from '../../../tests/support/display-game.ts';
import { type Glyph, makeFont } from '../../../tests/support/make-font.ts';

const KINDS = [
  ['Text', Text],
  ['BitmapText', BitmapText],
] as const;

const bar = (height: number, advance = 500): Glyph => ({ advance, box: [100, 0, advance - 100, height] });
const each = (letters: string, glyph: Glyph) => Object.fromEntries([...letters].map((one) => [one, glyph]));

async function textGame() {
  const drawn = await displayGame({ width: 320, height: 240 });
  const { world, frame, pixels } = drawn;
  /** Draws one text, and gives the runs of columns that have ink, from the left. */
  const bars = (...components: ComponentInit[]) => {
    const entity = world.spawn(Position({ x: 160, y: 120 }), ...components);
    frame();
    world.despawn(entity);
    const bytes = pixels();
    const runs: { left: number; width: number; height: number }[] = [];
    for (let x = 0, last = 0; x < 320; x++) {
      let height = 0;
      for (let y = 0; y < 240; y++) height += Number(bytes[(y * 320 + x) * 4] > 127);
      if (height > 0 && last === 0) runs.push({ left: x, width: 0, height: 0 });
      const run = runs[runs.length - 1];
      if (height > 0) Object.assign(run, { width: run.width + 1, height: Math.max(run.height, height) });
      last = height;
    }
    return runs;
  };
  return { ...drawn, bars };
}

describe('right-to-left text', () => {
  const glyphs = { א: bar(200), ב: bar(400), ג: bar(600), '!': bar(800), a: bar(100), b: bar(300) };
  const tenths = (runs: { height: number }[]): number[] => runs.map(({ height }) => Math.round(height / 5));

  test('keeps its order under letterSpacing, with its punctuation at the end', async () => {
    const { bars, display } = await textGame();
    const font = await makeFont({ glyphs });
    display.defineStyle('wide', { letterSpacing: 10 });
    const spaced = bars(Text({ text: 'אבג', font, size: 50, style: 'wide' }));
    expect(tenths(spaced)).toEqual([6, 4, 2]);
    expect(spaced[1].left - spaced[0].left).toBe(35);
    expect(tenths(bars(Text({ text: 'אב ab ג!', font, size: 50 })))).toEqual([8, 6, 1, 3, 4, 2]);
    expect(tenths(bars(Text({ text: 'ab אב!', font, size: 50 })))).toEqual([1, 3, 4, 2, 8]);
  });

  test('keeps the order of its words when it is justified', async () => {
    const { bars } = await textGame();
    const font = await makeFont({ glyphs });
    const text = 'ב ג אאאא';
    const runs = bars(Text({ text, font, size: 50, align: 'justify', wrapWidth: 110 }));
    // The second line lies under the first, so the last column holds ב and an א.
    expect(runs[runs.length - 1].height).toBeCloseTo(30, -0.5);
  });

  test('in a BitmapText gets one warning', async () => {
    const { bars } = await textGame();
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    bars(BitmapText({ text: 'Ωж中' }));
    expect(warn).not.toHaveBeenCalled();
    bars(BitmapText({ text: 'אב' }));
    bars(BitmapText({ text: 'אבג' }));
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/BitmapText .*Hebrew.* Use Text/)]]);
    warn.mockRestore();
  });
});

describe.each(KINDS)('%s', (_, Kind) => {
  test('breaks Chinese and Japanese where HTML does', async () => {
    const { game, world, display } = await textGame();
    const wide = '一二三あアっー한，。「」（）！、';
    const font = await makeFont({ glyphs: { ...each(wide, bar(700, 1000)), ...each('abc1,.()', bar(500)) } });
    const paragraph = document.body.appendChild(document.createElement('p'));
    const entity = world.spawn(Position(), Kind({ font, size: 20 }));

    const htmlLines = (text: string, width: number): string[] => {
      paragraph.style.cssText = `font:20px/20px ${font};width:${width}px;white-space:pre-wrap;overflow-wrap:break-word`;
      paragraph.textContent = text;
      const lines = new Map<number, string>();
      for (const [at, letter] of [...text].entries()) {
        const range = new Range();
        range.setStart(paragraph.firstChild as Node, at);
        range.setEnd(paragraph.firstChild as Node, at + 1);
        const { top } = [...range.getClientRects()].at(-1) as DOMRect;
        lines.set(top, (lines.get(top) ?? '') + letter);
      }
      return [...lines.values()].map((line) => line.trimEnd());
    };
    const check = (text: string, wrapWidth: number): void => {
      world.set(entity, Kind({ text, wrapWidth }));
      const lines = htmlLines(text, wrapWidth);
      expect(display.measure(entity).height / 20).toBeCloseTo(lines.length, 0);
      expect((game.render.attached(entity)[0] as Pixi.Text).text.split('\n')).toEqual(lines);
    };

    check(`abc ${'一二三'.repeat(4)}一`, 182);
    const word = fc.constantFrom(
      ...'一二三あアっー한',
      '一，',
      '二。',
      '「三」',
      '（一）！',
      'abc ',
      'a, ',
      '(b)',
      '11.1',
    );
    const sentence = fc.array(word, { minLength: 3, maxLength: 20 }).map((words) => `一${words.join('')}、`);
    fc.assert(
      fc.property(sentence, fc.integer({ min: 8, max: 40 }), (text, fives) => check(text, fives * 5 + 2)),
      { seed: 1, numRuns: 150 },
    );
    paragraph.remove();
  });

  test.each([
    ['an accent high above the line', { advance: 500, box: [100, 0, 400, 1300] }],
    ['a tail far to the left', { advance: 300, box: [-450, -200, 200, 700] }],
    ['a swash below and to the right', { advance: 300, box: [0, -700, 800, 300] }],
  ] as const)('shows all of a glyph with %s, and none of it beside others', async (_, glyph) => {
    const { game, bars } = await textGame();
    const font = await makeFont({ glyphs: { j: glyph, ...each('abcdefgh', bar(500)) } });
    game.render.filters.set('none', new Pixi.AlphaFilter());
    // This one keeps the glyph sheet, with j between the others.
    game.world.spawn(Position({ x: 9999 }), Kind({ text: 'abcdjefgh', font, size: 80 }));
    const [left, bottom, right, top] = glyph.box.map((units) => units * 0.08);
    for (const more of [[], [Filters({ names: ['none'] })]]) {
      const runs = bars(Kind({ text: 'j', font, size: 80 }), ...more);
      expect(runs).toHaveLength(1);
      expect(runs[0].width).toBeCloseTo(right - left, -0.5);
      expect(runs[0].height).toBeCloseTo(top - bottom, -0.5);
    }
    const others = bars(Kind({ text: 'adeh', font, size: 80 }));
    expect(others.map(({ height }) => Math.round(height / 4))).toEqual([10, 10, 10, 10]);
  });
});

test('BitmapText shows each letter of a ligature, and kerns a pair in its own order only', async () => {
  const { bars } = await textGame();
  const glyphs = { f: bar(800), i: bar(400), fi: bar(600), A: bar(500), V: bar(500) };
  const font = await makeFont({ glyphs, kerning: { AV: -100 } });
  const gap = (text: string): number => {
    const [first, second] = bars(BitmapText({ text, font, size: 100 }));
    return second?.left - first.left;
  };
  expect(bars(Text({ text: 'fi', font, size: 100 }))).toHaveLength(1);
  expect(['fi', 'if', 'AV', 'VA'].map(gap)).toEqual([50, 50, 40, 50]);
});
