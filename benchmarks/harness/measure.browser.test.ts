import { expect, test } from 'vitest';
import { measure } from './measure.ts';
import { webglTrial } from './webgl-trial.ts';

/** Draws one more white point in each frame, on a canvas that is never cleared. */
async function points() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 16, height: 1 });
  const gl = canvas.getContext('webgl', { antialias: false, preserveDrawingBuffer: true });
  const program = gl.createProgram();
  for (const [type, source] of [
    [
      gl.VERTEX_SHADER,
      'attribute float x; void main() { gl_Position = vec4(x, 0, 0, 1); gl_PointSize = 1.; }',
    ],
    [gl.FRAGMENT_SHADER, 'void main() { gl_FragColor = vec4(1); }'],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  let frames = 0;
  const trial = webglTrial(canvas, () => {
    gl.vertexAttrib1f(0, (frames++ + 0.5) / 8 - 1);
    gl.drawArrays(gl.POINTS, 0, 1);
  });
  return { ...trial, check: () => ({ ...trial.check(), expected: frames }) };
}

test('rehearsed frames run but draw nothing, and only frames after the warm-up are timed', async () => {
  const run = await measure(points, { rehearsal: 1, warmUp: 2, frames: 3 });
  expect(run).toMatchObject({ drawCalls: 1, check: { value: 5, expected: 6 } });
  expect(run.main).toHaveLength(3);
});
