// What Pixi's layout needs in order to show writing systems other than Latin.

import { CanvasTextMetrics, type TextStyleOptions } from 'pixi.js';
import { breakLines, breaksWithoutSpaces } from './line-breaks.ts';

const RIGHT_TO_LEFT = ['Hebrew', 'Arabic', 'Syriac', 'Thaana', 'Nko', 'Adlam'];
const JOINED = [
  ...['Devanagari', 'Bengali', 'Gurmukhi', 'Gujarati', 'Oriya', 'Tamil', 'Telugu', 'Kannada', 'Malayalam'],
  ...['Sinhala', 'Tibetan', 'Myanmar', 'Khmer', 'Mongolian'],
];

const anyOf = (scripts: readonly string[]): string =>
  `[${scripts.map((name) => `\\p{sc=${name}}`).join('')}]`;
const SHAPED = new RegExp(anyOf([...RIGHT_TO_LEFT, ...JOINED]), 'u');
/** A paragraph takes its direction from its first letter. */
const STARTS_RIGHT_TO_LEFT = new RegExp(`^\\P{L}*${anyOf(RIGHT_TO_LEFT)}`, 'u');

/** The name of a script in this text that cannot be put together one character at a time, from left to right. */
export function shapedScriptOf(text: string): string | undefined {
  const [letter] = SHAPED.exec(text) ?? [];
  return letter && [...RIGHT_TO_LEFT, ...JOINED].find((name) => new RegExp(anyOf([name]), 'u').test(letter));
}

/** A text as Pixi is to get it, and the options that must replace those of its style. */
export interface PreparedText {
  readonly text: string;
  readonly overrides: TextStyleOptions;
}

/** Breaks the lines that Pixi would break wrongly. For a `Text`, it also keeps the order of shaped scripts. */
export function prepareText(
  text: string,
  options: TextStyleOptions,
  isBitmap: boolean,
  advanceOf: (text: string) => number,
): PreparedText {
  const isShaped = !isBitmap && SHAPED.test(text);
  const { wordWrap, wordWrapWidth = 0, breakWords = false, whiteSpace = 'pre' } = options;
  const overrides: TextStyleOptions = {};
  if (!isShaped && !(wordWrap && breaksWithoutSpaces(text))) return { text, overrides };

  if (isShaped && options.letterSpacing) {
    // Otherwise Pixi spaces letters by drawing them one by one, from the left. Its switch is for the whole page.
    if (CanvasTextMetrics.experimentalLetterSpacingSupported)
      CanvasTextMetrics.experimentalLetterSpacing = true;
    else overrides.letterSpacing = 0;
  }
  const spacing = overrides.letterSpacing ?? options.letterSpacing ?? 0;
  const widthOf = (piece: string): number =>
    advanceOf(piece) + (spacing && spacing * CanvasTextMetrics.graphemeSegmenter(piece).length);
  // Pixi justifies only lines that it wraps, so it still wraps, but finds nothing too long.
  if (wordWrap) Object.assign(overrides, { wordWrapWidth: Infinity, whiteSpace: 'pre' });
  const collapsed =
    wordWrap && whiteSpace !== 'pre'
      ? text.replace(whiteSpace === 'normal' ? /[ \t\r\n]+/g : /[ \t]+/g, ' ')
      : text;

  const lines = collapsed.split(/\r\n|\r|\n/).flatMap((paragraph) => {
    const own = wordWrap ? breakLines(paragraph, wordWrapWidth + spacing, widthOf, breakWords) : [paragraph];
    if (!isShaped || !STARTS_RIGHT_TO_LEFT.test(paragraph)) return own;
    // Pixi justifies by drawing the words one by one, from the left.
    if (options.align === 'justify') overrides.align = 'right';
    return own.map((line) => `\u202b${line}\u202c`);
  });
  return { text: lines.join('\n'), overrides };
}
