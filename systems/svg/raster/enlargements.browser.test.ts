import { expect, onTestFinished, test, vi } from 'vitest';
import { Scale } from '../../../components/index.ts';
import { SIDE, svgGame } from '../../../tests/support/svg-game.ts';

/** Has this browser do what WebKit does with a mask: rasterise the image at its own size, and stretch that. */
function rasteriseAtOwnSize(): void {
  const { drawImage } = CanvasRenderingContext2D.prototype;
  const spy = vi.spyOn(CanvasRenderingContext2D.prototype, 'drawImage');
  onTestFinished(() => spy.mockRestore());
  spy.mockImplementation(function (this: CanvasRenderingContext2D, image, ...place) {
    if (!(image instanceof HTMLImageElement)) return drawImage.call(this, image, ...place);
    const small = new OffscreenCanvas(image.naturalWidth, image.naturalHeight);
    small.getContext('2d')?.drawImage(image, 0, 0);
    drawImage.call(this, small, ...place);
  });
}

test.each([
  ['a mask', 'mask', 'mask', ''],
  ['a clip, in a viewBox', 'clipPath', 'clip-path', 'viewBox="0 0 10 10"'],
])(
  '%s keeps a sharp edge at eight times its size, where the browser blurs masks',
  async (_, tag, use, box) => {
    rasteriseAtOwnSize();
    const { game, spawn, draw } = await svgGame();
    const file = `<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10" ${box}>
    <${tag} id="m"><circle cx="5" cy="5" r="3.3" fill="#fff"/></${tag}>
    <rect width="10" height="10" fill="#fff" ${use}="url(#m)"/></svg>`;
    spawn(`data:image/svg+xml,${encodeURIComponent(file)}`, Scale({ x: 8, y: 8 }));
    await game.svg.ready();
    const bytes = draw();
    const left = Array.from({ length: SIDE / 2 }, (_, x) => bytes[((SIDE / 2) * SIDE + x) * 4]);
    expect(left.filter((red) => red > 8 && red < 247).length).toBeLessThanOrEqual(1);
    expect(left.filter((red) => red >= 247)).toHaveLength(26);
  },
);
