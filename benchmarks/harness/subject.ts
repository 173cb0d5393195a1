/** What a subject is asked to build. Every subject of a scene gets the same. */
export interface Setting {
  count: number;
  seed: number;
  width: number;
  height: number;
}

/** Evidence that the work was done. */
export interface Check {
  /** What `value` counts, such as "pixels lit". */
  label: string;
  /** Must be above zero, and close to that of the scene's other subjects. */
  value: number;
}

/** A scene, built by one subject and ready to be stepped by hand. */
export interface Trial {
  /** Does all the work of one frame, 1/60 s after the last. */
  frame(): void;
  /** Blocks until the frame's pixels are done. A headless subject has none. */
  finish?(): void;
  /** Called straight after the last frame. */
  check(): Check;
}

/** The default export of `scenes/<scene>/<name>.subject.ts`. */
export type Subject = (setting: Setting) => Promise<Trial>;

/** The default export of `scenes/<scene>/scene.ts`. */
export interface Scene {
  description: string;
  counts: number[];
  /** Limits on Bolide's time as a multiple of a peer's in the same run. */
  targets: Target[];
}

/** One speed target of a scene. */
export interface Target {
  count: number;
  /** Which of Bolide's subjects is held to it. Default: `bolide`. */
  subject?: string;
  peer: string;
  measure: 'main' | 'done';
  atMost: number;
}

/** One subject's run on one page. Times are milliseconds, one for each frame. */
export interface Run {
  main: number[];
  done: number[];
  check: Check;
}
