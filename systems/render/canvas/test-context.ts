import { getMaxFragmentPrecision, getTestContext } from 'pixi.js';

let isReleased = false;

/** Gives up the WebGL context that Pixi opens to ask one question, and would keep: a page may have only about 16. */
export function releaseTestContext(): void {
  if (isReleased) return;
  isReleased = true;
  // Pixi remembers the answer, and so opens no other.
  getMaxFragmentPrecision();
  getTestContext()?.getExtension('WEBGL_lose_context')?.loseContext();
}
