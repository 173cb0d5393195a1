import { isObject, parseJson } from '../../src/for-plugins.ts';
import { decodeText } from '../../src/plugin-kit/index.ts';

/** A stretch of a sound, in seconds from its beginning. */
export interface Part {
  readonly start: number;
  readonly end: number;
}

/** What an audio sprite's JSON says: the same recording in some formats, and the sounds in it. */
export interface SoundSprites {
  readonly files: readonly string[];
  readonly parts: ReadonlyMap<string, Part>;
}

/** Whether a URL is that of an audio sprite's JSON. */
export const isSpriteFile = (url: string): boolean => /^data:application\/json|\.json([?#]|$)/i.test(url);

/** Reads the format of the audiosprite tool, which Phaser loads, or that of Howler. */
export function readSoundSprites(bytes: Uint8Array): SoundSprites {
  const json = parseJson(decodeText(bytes, 'it'));
  const { resources, urls, src, spritemap, sprite } = isObject(json) ? json : ({} as Record<string, unknown>);
  const files = [resources ?? src ?? urls].flat();
  const listed = spritemap ?? sprite;
  if (files.length === 0 || !files.every((file) => typeof file === 'string') || !isObject(listed)) {
    throw new Error(
      'it is not an audio sprite, which has "resources" and "spritemap", or "src" and "sprite".',
    );
  }
  return {
    files,
    parts: new Map(Object.entries(listed).map(([name, part]) => [name.normalize(), readPart(name, part)])),
  };
}

function readPart(name: string, json: unknown): Part {
  const { start, end } = Array.isArray(json)
    ? { start: json[0] / 1000, end: json[0] / 1000 + json[1] / 1000 }
    : { start: undefined, end: undefined, ...(json as object) };
  if (typeof start === 'number' && typeof end === 'number' && start >= 0 && end > start)
    return { start, end };
  throw new Error(`its sound "${name}" needs { start, end } in seconds, or [start, length] in milliseconds.`);
}
