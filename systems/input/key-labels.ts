import type { InputSource } from './sources.ts';

interface LayoutApi {
  getLayoutMap(): Promise<ReadonlyMap<string, string>>;
}

const ARROWS = new Map(Object.entries({ ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓' }));

/** The keys that layouts move. The top row keeps its digits, which are printed on it in every layout. */
const MOVABLE =
  /^(Key.|Intl.+|Bracket.+|Backquote|Minus|Equal|Backslash|Semicolon|Quote|Comma|Period|Slash)$/;
/** A Cyrillic, Greek or Arabic keyboard shows the Latin letters too, and games go by those. */
const LATIN_OR_SIGN = /^[\p{Script=Latin}\p{P}\p{S}]$/u;

/** Names for the signs that are hard to read on their own. */
const SIGN_NAMES: Readonly<Record<string, string>> = {
  '`': 'Backquote',
  '-': 'Minus',
  '=': 'Equal',
  '[': 'Bracket Left',
  ']': 'Bracket Right',
  '\\': 'Backslash',
  ';': 'Semicolon',
  "'": 'Quote',
  ',': 'Comma',
  '.': 'Period',
  '/': 'Slash',
};

/** By key code, the labels that the browser has told. All games on a page share one keyboard. */
const labels = new Map<string, string>();

function learn(character: string, code: string): void {
  if (!MOVABLE.test(code) || !LATIN_OR_SIGN.test(character)) return;
  const capital = character.toUpperCase();
  // The capital of ß is SS, and that of µ is Greek.
  labels.set(code, SIGN_NAMES[character] ?? (LATIN_OR_SIGN.test(capital) ? capital : character));
}

async function readLayout(): Promise<void> {
  const { keyboard } = navigator as { keyboard?: LayoutApi };
  // A frame may lack the permission.
  const layout = await keyboard?.getLayoutMap().catch(() => undefined);
  layout?.forEach(learn);
}

/** Learns the keyboard's layout, from the browser where it has an API for that and from every key that is pressed. */
export function watchKeyboardLayout(signal: AbortSignal): Promise<void> {
  const notePress = ({ key, code, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): void => {
    if (!(shiftKey || altKey || ctrlKey || metaKey)) learn(key, code);
  };
  addEventListener('keydown', notePress, { signal, capture: true });
  // No event tells of a change of layout.
  addEventListener('focus', readLayout, { signal });
  return readLayout();
}

/**
 * A short English name to show: "W", "←", "Left Stick Up". A key is named as the player's keyboard marks it, once the
 * `input` plugin has learned that from the browser, and otherwise as on a US keyboard.
 */
export const labelOf = (source: InputSource): string =>
  labels.get(source) ??
  ARROWS.get(source) ??
  source.replace(/^(Key|Digit)/, '').replace(/([a-z])([A-Z\d])/g, '$1 $2');
