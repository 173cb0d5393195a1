import { createRuntime, type World } from 'bolide';
import { lines } from 'bolide/lines';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';
import type { Setting, Trial } from '../harness/subject.ts';
import { webglTrial } from '../harness/webgl-trial.ts';
import { addFrameCounter, framesOf } from './bolide.ts';

/** A game that moves and draws the lines or trails that `populate` spawns. */
export async function linesTrial(
  { width, height }: Setting,
  populate: (world: World) => void,
): Promise<Trial> {
  const game = await createRuntime({
    plugins: [motion(), render({ width, height, resolution: 1 }), lines()],
  });
  populate(game.world);
  addFrameCounter(game);
  return { ...webglTrial(game.render.canvas, framesOf(game)), game };
}
