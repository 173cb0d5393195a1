import { Container, type Renderer, RenderTexture, Sprite, type Texture } from 'pixi.js';

/** A PNG of the stage as it stands, over the canvas's background. */
export function stageImage(renderer: Renderer, stage: Container): Promise<Blob> {
  const { screen, resolution, view, background } = renderer;
  const size = { width: screen.width, height: screen.height, resolution, antialias: view.antialias };
  const [red, green, blue, alpha] = background.color.toArray();
  return image(renderer, stage, RenderTexture.create(size), [
    red * alpha,
    green * alpha,
    blue * alpha,
    alpha,
  ]);
}

/** A PNG of a texture. It is drawn afresh, since Pixi cannot read back every format, nor part of an atlas. */
export function textureImage(renderer: Renderer, texture: Texture): Promise<Blob> {
  const { width, height, source } = texture;
  const root = new Container({ children: [new Sprite(texture)] });
  const target = RenderTexture.create({ width, height, resolution: source.resolution });
  const blob = image(renderer, root, target, [0, 0, 0, 0]);
  root.destroy({ children: true });
  return blob;
}

function image(
  renderer: Renderer,
  container: Container,
  target: RenderTexture,
  clearColor: number[],
): Promise<Blob> {
  renderer.render({ container, target, clear: true, clearColor });
  const { pixels, width, height } = renderer.extract.pixels(target);
  target.destroy(true);
  const picture = new ImageData(new Uint8ClampedArray(pixels), width, height);
  if ('gl' in renderer) unpremultiply(picture.data);
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(picture, 0, 0);
  return canvas.convertToBlob();
}

/** On WebGL, Pixi hands back colours multiplied by their alpha. */
function unpremultiply(bytes: Uint8ClampedArray): void {
  for (let i = 0; i < bytes.length; i += 4) {
    const alpha = bytes[i + 3] / 255;
    if (alpha > 0 && alpha < 1) for (let channel = i; channel < i + 3; channel++) bytes[channel] /= alpha;
  }
}
