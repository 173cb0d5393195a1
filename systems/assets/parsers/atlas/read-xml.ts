import type { SpritesheetFrameData } from 'pixi.js';
import { reasonOf } from '../../asset-error.ts';
import { parseXml, rootNameOf } from '../xml.ts';
import type { AtlasPage, Complaints } from './atlas-page.ts';

/** Whether text is an atlas in Starling's XML, or in TexturePacker's generic XML. */
export const isXmlAtlas = (text: unknown): text is string =>
  typeof text === 'string' && rootNameOf(text) === 'TextureAtlas';

export function readXmlAtlas(text: string, { fault }: Complaints): AtlasPage[] {
  let root: Element;
  try {
    root = parseXml(text, 'text/xml');
  } catch (cause) {
    throw fault(`cannot be read: ${reasonOf(cause)}.`);
  }
  const frames = [...root.querySelectorAll('SubTexture, sprite')].map((element, index) => {
    const name = element.getAttribute('name') ?? element.getAttribute('n') ?? `${index}`;
    const number = (attribute: string, fallback?: number): number => {
      const written = element.getAttribute(attribute)?.trim();
      const value = written ? Number(written) : fallback;
      if (value !== undefined && Number.isFinite(value)) return value;
      throw fault(`needs a number as the ${attribute} of "${name}"${written ? `, not "${written}"` : ''}.`);
    };
    const frame =
      element.localName === 'sprite' ? genericFrame(element, number) : starlingFrame(element, number);
    if (Object.values(frame.frame).some((side) => side < 0))
      throw fault(`has a negative rectangle for "${name}".`);
    return [name, frame];
  });
  const data = { frames: Object.fromEntries(frames), meta: { scale: root.getAttribute('scale') ?? '' } };
  return [{ image: root.getAttribute('imagePath'), data }];
}

type NumberReader = (attribute: string, fallback?: number) => number;

/** Both formats give the sides of a rotated frame as it lies in the image. Pixi wants them as it is shown. */
function rectangleOf(number: NumberReader, sides: string[], rotated: boolean): SpritesheetFrameData['frame'] {
  const [w, h] = (rotated ? sides.toReversed() : sides).map((side) => number(side));
  return { x: number('x'), y: number('y'), w, h };
}

function starlingFrame(element: Element, number: NumberReader): SpritesheetFrameData {
  const rotated = /^(true|1)$/i.test(element.getAttribute('rotated') ?? '');
  const frame = rectangleOf(number, ['width', 'height'], rotated);
  const sourceSize = { w: number('frameWidth', 0) || frame.w, h: number('frameHeight', 0) || frame.h };
  const spriteSourceSize = { x: 0 - number('frameX', 0), y: 0 - number('frameY', 0) };
  const anchor =
    element.hasAttribute('pivotX') || element.hasAttribute('pivotY')
      ? { x: number('pivotX', 0) / sourceSize.w, y: number('pivotY', 0) / sourceSize.h }
      : undefined;
  return { frame, rotated, sourceSize, spriteSourceSize, anchor };
}

function genericFrame(element: Element, number: NumberReader): SpritesheetFrameData {
  const rotated = element.getAttribute('r') === 'y';
  const frame = rectangleOf(number, ['w', 'h'], rotated);
  const sourceSize = { w: number('oW', frame.w), h: number('oH', frame.h) };
  const spriteSourceSize = { x: number('oX', 0), y: number('oY', 0) };
  return {
    frame,
    rotated,
    sourceSize,
    spriteSourceSize,
    anchor: { x: number('pX', 0.5), y: number('pY', 0.5) },
  };
}
