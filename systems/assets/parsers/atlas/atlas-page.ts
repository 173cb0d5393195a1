import type { SpritesheetData } from 'pixi.js';

/** The most frames that an atlas's grid, or all of its tags with their repeats, may make. */
export const MAX_FRAMES = 100_000;

/** An animation whose file says how long each frame lasts. */
export interface TimedAnimation {
  readonly frames: readonly string[];
  readonly seconds: readonly number[];
  /** Whether it ends after its last frame, instead of looping. */
  readonly ends: boolean;
}

/** One image of an atlas, in Pixi's format whatever that of its file. */
export interface AtlasPage {
  /** The name of the image, as the file has it. */
  readonly image: unknown;
  readonly data: SpritesheetData;
  readonly timed?: ReadonlyMap<string, TimedAnimation>;
}

/** How a reader reports what is wrong with its file. Each reason is a clause that follows the file's name. */
export interface Complaints {
  fault(reason: string): Error;
  warn(reason: string): void;
}

/** The name, among a page's animations, of the one that plays every frame. Sprites know it by the atlas's alias. */
export const EVERY_FRAME = '';
