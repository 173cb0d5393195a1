// Pixi breaks lines only at spaces and hyphens. This follows the main rules of Unicode's line breaking, as HTML does.

import { CanvasTextMetrics } from 'pixi.js';

/** Chinese, Japanese and Korean: a line may break between any two characters. */
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3001-\u303f\u30fb\u30fc\uff01-\uff60]/u;
/** Scripts with no spaces, whose words only a dictionary can find. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const NEVER_FIRST = /[\s\p{Pe}\p{Pf},.!?:;%/"'\-‐–…‥、。，．！？：；％・々〜ゝゞヽヾ]/u;
const NEVER_LAST = /[\p{Ps}\p{Pi}\p{Sc}"'\u00a0\u202f]/u;
const BRACKETS_MEET = /\p{Pe}\p{Ps}/u;
const SPACE = /[ \t\u200b\u3000]/;
const HYPHEN = /[-‐–—\u00ad]/;

/** Whether a line may break in this text where it has no space. */
export const breaksWithoutSpaces = (text: string): boolean => WIDE.test(text) || UNSPACED.test(text);

/** Splits one paragraph into lines no wider than `width`. With `breakWords`, a word that is too long is cut. */
export function breakLines(
  paragraph: string,
  width: number,
  widthOf: (text: string) => number,
  breakWords: boolean,
): string[] {
  const lines = [''];
  let used = 0;
  const add = (piece: string, isWord: boolean): void => {
    // Spaces at the end of a line may hang over its edge.
    const ink = widthOf(piece.trimEnd());
    if (used > 0 && ink > 0 && used + ink > width) {
      lines.push('');
      used = 0;
    }
    if (isWord && breakWords && ink > width) {
      for (const letter of CanvasTextMetrics.graphemeSegmenter(piece)) add(letter, false);
      return;
    }
    lines[lines.length - 1] += piece;
    used += widthOf(piece);
  };
  for (const word of wordsOf(paragraph)) add(word, true);
  return lines.map((line) => line.trimEnd());
}

/** The pieces between which a line may break, each with the spaces that follow it. */
function wordsOf(paragraph: string): string[] {
  const dictionaryWords =
    UNSPACED.test(paragraph) && Intl.Segmenter && new Intl.Segmenter([], { granularity: 'word' });
  const starts = new Set(
    dictionaryWords ? Array.from(dictionaryWords.segment(paragraph), ({ index }) => index) : [],
  );
  const words: string[] = [];
  let [before, at] = ['', 0];
  for (const letter of CanvasTextMetrics.graphemeSegmenter(paragraph)) {
    const startsWord = starts.has(at) && UNSPACED.test(before) && UNSPACED.test(letter);
    if (at === 0 || startsWord || mayBreak(before, letter)) words.push(letter);
    else words[words.length - 1] += letter;
    before = letter;
    at += letter.length;
  }
  return words;
}

function mayBreak(before: string, after: string): boolean {
  if (SPACE.test(before)) return !SPACE.test(after);
  if (NEVER_FIRST.test(after) || NEVER_LAST.test(before)) return false;
  return BRACKETS_MEET.test(before + after) || HYPHEN.test(before) || WIDE.test(before) || WIDE.test(after);
}
