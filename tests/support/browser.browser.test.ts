import { expect, test } from 'vitest';

test('the test browser draws with WebGL 2', () => {
  const gl = document.createElement('canvas').getContext('webgl2');
  const pixel = new Uint8Array(4);
  gl?.clearColor(1, 0, 1, 1);
  gl?.clear(gl.COLOR_BUFFER_BIT);
  gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  expect([...pixel]).toEqual([255, 0, 255, 255]);
});
