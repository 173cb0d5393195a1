/**
 * Runs in the page, before its scripts. After each frame it reads the middle of the canvas, which waits for the GPU,
 * and resolves `firstPicture` with the time at which that was first red. It names nothing outside itself.
 */
export const WATCH_FOR_PICTURE = `
globalThis.firstPicture = new Promise((resolve) => {
  const request = requestAnimationFrame;
  const pixel = new Uint8Array(4);
  globalThis.requestAnimationFrame = (callback) =>
    request((time) => {
      callback(time);
      const gl = pixel[0] === 0 && document.querySelector('canvas')?.getContext('webgl2');
      if (gl) gl.readPixels(400, 300, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      if (pixel[0] === 255) resolve(performance.now());
    });
});`;
