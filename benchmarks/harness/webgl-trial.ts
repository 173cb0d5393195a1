import type { Trial } from './subject.ts';

/** A trial that draws on `canvas` with WebGL, over a `background` of red, green and blue from 0 to 255. */
export function webglTrial(
  canvas: HTMLCanvasElement,
  frame: () => void,
  background: readonly number[] = [0, 0, 0],
): Trial {
  const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
  if (!gl) throw new Error('The scene does not draw with WebGL, so its pixels cannot be read.');
  const pixel = new Uint8Array(4);
  return {
    frame,
    // Chromium's gl.finish() does not wait; reading a pixel does.
    finish: () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel),
    check() {
      if (gl.isContextLost()) throw new Error('The WebGL context was lost, so nothing was drawn.');
      const pixels = new Uint8Array(canvas.width * canvas.height * 4);
      gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      const contrast = (at: number, channel: number): number =>
        Math.abs(pixels[at + channel] - background[channel]);
      // Adding up contrast treats smooth and hard edges alike. For colours with a full channel, it is coverage.
      let lit = 0;
      for (let at = 0; at < pixels.length; at += 4) {
        lit += Math.max(contrast(at, 0), contrast(at, 1), contrast(at, 2)) / 255;
      }
      return { label: 'pixels lit', value: Math.round(lit) };
    },
  };
}
