import type { Trial } from './subject.ts';

/** A trial that draws on `canvas`, over black, with WebGL 2. */
export function webglTrial(canvas: HTMLCanvasElement, frame: () => void): Trial {
  const gl = canvas.getContext('webgl2');
  if (!gl) throw new Error('The subject does not draw with WebGL 2, so its pixels cannot be read.');
  const pixels = new Uint8Array(canvas.width * canvas.height * 4);
  return {
    frame,
    // Chromium's gl.finish() does not wait; reading a pixel does.
    finish: () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixels),
    check() {
      gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      // Every colour drawn has a full channel, so this adds up coverage and treats smooth and hard edges alike.
      let lit = 0;
      for (let i = 0; i < pixels.length; i += 4)
        lit += Math.max(pixels[i], pixels[i + 1], pixels[i + 2]) / 255;
      return { label: 'pixels lit', value: Math.round(lit) };
    },
  };
}
