const MOST_FRAMES = 600;
const MOST_MS = 400;

/** Runs untimed frames. A loop this short is still being optimised after the usual warm-up, in every library. */
export function settle(frame: () => void): void {
  const deadline = performance.now() + MOST_MS;
  for (let frames = 0; frames < MOST_FRAMES && performance.now() < deadline; frames++) frame();
}
