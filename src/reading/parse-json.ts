// Engines word their JSON errors differently, and most name no line. So the text is scanned to say what is wrong.

const TOKEN = /[{}[\],:"]|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const SPACE = /[ \t\r\n]*/y;
const STRING_STOP = /["\\]|[^ -\uffff]/g;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const MAX_WARNINGS = 10;

const EXPECTED = { value: 'a value', key: 'a key in double quotes', colon: 'a colon', comma: 'a comma' };

/** What people commonly write where JSON does not allow it, and what to do. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^\/[/*]|^#/, 'a comment, which JSON does not allow; remove it'],
  [/^`/, 'a Markdown code fence; remove it'],
  [/^['‘’“”„]/, 'a single or curly quote; use straight double quotes'],
  [/^-?(NaN|Infinity|undefined)/, 'NaN, Infinity or undefined, which JSON does not have'],
  [/^[\s\u200b]/, 'a special space, as from a web page; type an ordinary one'],
];

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Throws at the first fault of syntax. `warn` hears of what is valid but is not read as it was written. */
function scan(text: string, warn?: (message: string) => void): void {
  /** The keys of each open object, or undefined for an open list. */
  const open: (Set<string> | undefined)[] = [];
  let expected: keyof typeof EXPECTED = 'value';
  let [previous, at, warnings] = ['', 0, 0];
  const onLine = (what: string): string => `line ${text.slice(0, at).split(/\r\n?|\n/).length} has ${what}`;
  const doubt = (what: string): unknown => warnings++ < MAX_WARNINGS && warn?.(onLine(what));
  function fail(what: string): never {
    throw new SyntaxError(
      at < text.length ? onLine(what) : 'it ends too early; check that it was copied whole',
    );
  }
  function skipString(): void {
    for (;;) {
      at = matchAt(STRING_STOP, text, at)?.index ?? text.length;
      if (text[at] === '"') break;
      if (text[at] !== '\\')
        fail('a line break or a tab inside a text; close its quotes, or write \\n or \\t');
      at += matchAt(ESCAPE, text, at)?.[0].length ?? fail('a single backslash in a text; write / or \\\\');
    }
    at++;
  }

  for (;;) {
    at += matchAt(SPACE, text, at)?.[0].length ?? 0;
    const isComplete = expected === 'comma' && open.length === 0;
    if (isComplete && at === text.length) return;
    const [start, keys, token] = [at, open.at(-1), matchAt(TOKEN, text, at)?.[0] ?? ''];
    const closes = open.length > 0 && token === (keys ? '}' : ']');
    if (closes && previous === ',') fail(`a ${token} straight after a comma; remove the comma`);
    at += token.length;
    if (closes && (expected === 'comma' || previous === '{' || previous === '[')) {
      open.pop();
      expected = 'comma';
    } else if (expected === 'comma' && token === ',' && !isComplete) expected = keys ? 'key' : 'value';
    else if (expected === 'colon' && token === ':') expected = 'value';
    else if (expected === 'key' && token === '"') {
      skipString();
      const key = text.slice(start, at);
      if (keys?.has(key))
        doubt(`the key ${key.slice(0, 40)} a second time, and only the last is read; remove one`);
      keys?.add(key);
      expected = 'colon';
    } else if (expected === 'value' && (token === '{' || token === '[')) {
      open.push(token === '{' ? new Set() : undefined);
      expected = token === '{' ? 'key' : 'value';
    } else if (expected === 'value' && /^[-\w"]/.test(token)) {
      if (token === '"') skipString();
      else if (Math.abs(Number(token)) === Infinity) doubt('a number so large that it is read as Infinity');
      expected = 'comma';
    } else {
      at = start;
      const found = text.slice(at, at + 20).split(/[\r\n]/)[0];
      const wanted = isComplete ? 'the end of the file' : EXPECTED[expected];
      fail(ADVICE.find(([pattern]) => pattern.test(found))?.[1] ?? `${found} where ${wanted} should be`);
    }
    previous = token;
  }
}

/** How `parseJson` reads. */
export interface JsonOptions {
  /** Turns the text into a value. The default is `JSON.parse`. */
  readonly parse?: (text: string) => unknown;
  /** Hears of a repeated key or an overflowing number, which JSON allows. */
  readonly warn?: (message: string) => void;
}

/** Parses JSON that a person may have edited. An error names the line and the cause, as the end of a sentence. */
export function parseJson(text: string, { parse = JSON.parse, warn }: JsonOptions = {}): unknown {
  if (text.trim() === '') throw new SyntaxError('it is empty');
  let value: unknown;
  try {
    value = parse(text);
  } catch (error) {
    scan(text);
    throw error;
  }
  if (warn) scan(text, warn);
  return value;
}
