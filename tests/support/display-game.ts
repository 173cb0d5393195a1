import { display } from '../../systems/display/index.ts';
import type { RenderOptions } from '../../systems/render/index.ts';
import { drawnGame } from './drawn-game.ts';

/** A small drawn game with the display plugin. */
export async function displayGame(options: RenderOptions = {}) {
  const drawn = await drawnGame({ width: 128, height: 96, ...options });
  await drawn.game.addPlugin(display());
  const shown = Reflect.get(drawn.game, 'display') as ReturnType<ReturnType<typeof display>['setup']>;
  return { ...drawn, display: await shown };
}

/** How far apart two pictures are: the mean difference of a channel, out of 255. */
export const meanDifference = (a: Uint8Array, b: Uint8Array): number =>
  a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;
