import type { Subject } from '../../harness/subject.ts';
import polygons from '../polygons/bolide.subject.ts';

/** Ten seconds of play. Until V8 has optimised the code of a frame, its arithmetic and its loops make garbage. */
const SETTLING_FRAMES = 600;

/** The polygons scene, once it has been played for a while. Those frames skip their draw calls, to be quick. */
export default (async (setting) => {
  let isSettling = true;
  const gl = WebGL2RenderingContext.prototype;
  const { drawArrays, drawElements } = gl;
  gl.drawArrays = function (mode, first, count) {
    if (!isSettling) drawArrays.call(this, mode, first, count);
  };
  gl.drawElements = function (mode, count, type, offset) {
    if (!isSettling) drawElements.call(this, mode, count, type, offset);
  };
  const trial = await polygons(setting);
  for (let frame = 0; frame < SETTLING_FRAMES; frame++) {
    trial.frame();
    trial.finish?.();
  }
  isSettling = false;
  return trial;
}) satisfies Subject;
