import type { Texture } from 'pixi.js';
import type { MapImage, MapObject, MapText } from '../../model/map.ts';
import type { Sheet } from './pages.ts';

/** Text is drawn at twice its size, so that it stays sharp on a dense screen. */
const TEXT_RESOLUTION = 2;
const MAX_TEXT_SIDE = 2048;

/** A loaded image, without its `colorKey`. */
export function imageSheet({ place, colorKey }: MapImage, texture: Texture): Sheet {
  const { pixelWidth: width, pixelHeight: height, resource } = texture.source;
  return {
    width,
    height,
    place,
    texture: colorKey === undefined ? texture : undefined,
    paint(context, x, y) {
      context.drawImage(resource, x, y);
      if (colorKey === undefined) return;
      const pixels = context.getImageData(x, y, width, height);
      const { data } = pixels;
      for (let at = 0; at < data.length; at += 4) {
        if (((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) === colorKey) data[at + 3] = 0;
      }
      context.putImageData(pixels, x, y);
    },
  };
}

/** The words of a text object, cut to its box as Tiled cuts them. */
export function textSheet({ box }: MapObject, text: MapText, place: string): Sheet {
  const scale = Math.min(TEXT_RESOLUTION, MAX_TEXT_SIDE / Math.max(box.width, box.height, 1));
  const [width, height] = [box.width, box.height].map((side) => Math.max(1, Math.round(side * scale)));
  return {
    width,
    height,
    place,
    paint(context, x, y) {
      context.save();
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
      context.setTransform(scale, 0, 0, scale, x, y);
      write(context, text, box.width, box.height);
      context.restore();
    },
  };
}

function write(context: CanvasRenderingContext2D, text: MapText, width: number, height: number): void {
  const { fontSize, fontFamily } = text;
  const family = /^(serif|sans-serif|monospace)$/.test(fontFamily)
    ? fontFamily
    : `${JSON.stringify(fontFamily)}, sans-serif`;
  context.font = `${text.italic ? 'italic ' : ''}${text.bold ? 'bold ' : ''}${fontSize}px ${family}`;
  context.fillStyle = `#${text.color.toString(16).padStart(6, '0')}`;
  context.globalAlpha = text.opacity;
  const widthOf = (line: string): number => context.measureText(line).width;
  const lines = text.text
    .split('\n')
    .flatMap((line) => (text.wrap ? wrapped(line, (part) => widthOf(part) <= width) : line));
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('');
  const top =
    (height - lines.length * (ascent + descent)) * { top: 0, center: 0.5, bottom: 1 }[text.verticalAlign];
  const stroke = Math.max(1, fontSize / 14);
  for (const [index, line] of lines.entries()) {
    const length = widthOf(line);
    const x = (width - length) * { left: 0, justify: 0, center: 0.5, right: 1 }[text.align];
    const y = top + index * (ascent + descent) + ascent;
    context.fillText(line, x, y);
    if (text.underline) context.fillRect(x, y + stroke, length, stroke);
    if (text.strikeout) context.fillRect(x, y - ascent / 3, length, stroke);
  }
}

function wrapped(paragraph: string, fits: (line: string) => boolean): string[] {
  const [first, ...words] = paragraph.split(' ');
  const lines = [first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
