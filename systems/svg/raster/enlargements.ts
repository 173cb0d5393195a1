// WebKit rasterises an image's masks and clips at the image's own size, however large it is drawn. There, such a
// file is also loaded with its `width` and `height` doubled again and again.

import { SVG_NAMESPACE, type SvgFile } from '../files/read-svg.ts';
import { createCanvas } from './create-canvas.ts';

/** WebKit makes no mask larger than this. */
const LONGEST_SIDE = 4096;

/** At eight times its size, the mask's edge lies between the 12th and the 13th pixel. */
const PROBE = `<svg xmlns="${SVG_NAMESPACE}" width="4" height="1"><mask id="m"><rect width="1.5" height="1" fill="#fff"/></mask><rect width="4" height="1" mask="url(#m)"/></svg>`;

/** The file as images for the browser to rasterise. The one at index n is 2ⁿ times the file's size. */
export async function loadEnlargements(
  { root, width, height }: SvgFile,
  fragment: string,
): Promise<HTMLImageElement[]> {
  const serializer = new XMLSerializer();
  const texts = [serializer.serializeToString(root)];
  if (root.querySelector('mask, clipPath') && (await blursMasks())) {
    const copy = root.cloneNode(true) as SVGSVGElement;
    if (!(root.viewBox.baseVal?.width > 0)) copy.setAttribute('viewBox', `0 0 ${width} ${height}`);
    // A file under 16 pixels across stops at 256 times its size, so that it is never loaded more than nine times.
    for (let scale = 2; scale * Math.max(width, height, 16) <= LONGEST_SIDE; scale *= 2) {
      copy.setAttribute('width', `${width * scale}`);
      copy.setAttribute('height', `${height * scale}`);
      texts.push(serializer.serializeToString(copy));
    }
  }
  return Promise.all(texts.map((text) => loadImage(text, fragment)));
}

async function blursMasks(): Promise<boolean> {
  const canvas = createCanvas(32, 8);
  canvas.drawImage(await loadImage(PROBE, ''), 0, 0, 32, 8);
  return canvas.getImageData(14, 4, 1, 1).data[3] > 16;
}

/** An image runs no script and fetches nothing. A blob's URL would taint the canvas in some browsers. */
async function loadImage(text: string, fragment: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}${fragment}`;
  await image.decode();
  return image;
}
