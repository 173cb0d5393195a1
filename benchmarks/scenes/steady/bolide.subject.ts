import { withoutDrawing } from '../../harness/draw-calls.ts';
import type { Subject } from '../../harness/subject.ts';
import polygons from '../polygons/bolide.subject.ts';

/** Ten seconds of play. Until V8 has optimised the code of a frame, its arithmetic and its loops make garbage. */
const SETTLING_FRAMES = 600;

/** The polygons scene, once it has been played for a while. Those frames skip their draw calls, to be quick. */
export default (async (setting) => {
  const trial = await polygons(setting);
  withoutDrawing(() => {
    for (let frame = 0; frame < SETTLING_FRAMES; frame++) {
      trial.frame();
      trial.finish?.();
    }
  });
  return trial;
}) satisfies Subject;
