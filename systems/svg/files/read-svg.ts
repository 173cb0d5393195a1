import { decodeText } from '../../../src/plugin-kit/index.ts';
import { checkLimits, MAX_SIDE } from './limits.ts';
import { omitLiveParts } from './omit.ts';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** A file that has been read and checked. Its document belongs to no page, so nothing in it runs or loads. */
export interface SvgFile {
  readonly root: SVGSVGElement;
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** What the file asks for that a still, self-contained picture cannot have. */
  readonly omitted: readonly string[];
}

/** Reads an SVG file, or throws the cause as a clause that can follow the file's name. */
export function readSvg(bytes: Uint8Array): SvgFile {
  const root = parse(textOf(bytes).trim());
  checkLimits(root);
  const omitted = omitLiveParts(root);
  const [width, height] = sizeOf(root);
  root.setAttribute('width', `${width}`);
  root.setAttribute('height', `${height}`);
  return { root, width, height, omitted };
}

function textOf(bytes: Uint8Array): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    throw new Error('it is compressed; unpack it, or serve it with "Content-Encoding: gzip"');
  }
  return decodeText(bytes, 'it');
}

function parse(text: string): SVGSVGElement {
  if (!text) throw new Error('it is empty');
  if (/^<(!doctype\s+html|html)/i.test(text)) {
    throw new Error('it is an HTML page, as a dev server sends for a missing file; check the path');
  }
  if (/<!ENTITY\s+(%\s+)?\S+\s+(SYSTEM|PUBLIC)\s/.test(text)) {
    throw new Error('it declares an XML entity in another file, which is never fetched');
  }
  const document = new DOMParser().parseFromString(text, 'image/svg+xml');
  const fault = document.querySelector('parsererror');
  if (fault) {
    const message = (fault.querySelector('div') ?? fault).textContent?.trim().split('\n')[0];
    throw new Error(`it is not well-formed XML (${message})`);
  }
  const root: Element = document.documentElement;
  if (root instanceof SVGSVGElement) return root;
  if (root.localName === 'svg') throw new Error(`its <svg> needs xmlns="${SVG_NAMESPACE}"`);
  throw new Error(`its root element is <${root.localName}>, not <svg>`);
}

const PIXELS_PER: Partial<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
  ex: 8,
};

/** Undefined for a side that is missing or relative, such as "100%". */
function sideOf(root: Element, name: string): number | undefined {
  const [, number, unit] =
    /^([-+\d.]+(?:e[-+]?\d+)?)([a-z]*)$/i.exec(root.getAttribute(name)?.trim() ?? '') ?? [];
  const scale = PIXELS_PER[unit?.toLowerCase()];
  return scale && Number(number) * scale;
}

/** A side that is not given follows the `viewBox`, and failing that is the 300×150 of any browser image. */
function sizeOf(root: SVGSVGElement): [number, number] {
  const box = root.viewBox.baseVal;
  let width = sideOf(root, 'width');
  let height = sideOf(root, 'height');
  if (box?.width > 0 && box.height > 0) {
    width ??= height === undefined ? box.width : (height * box.width) / box.height;
    height ??= (width * box.height) / box.width;
  }
  const size: [number, number] = [width ?? 300, height ?? 150];
  if (size.every((side) => side > 0 && side <= MAX_SIDE)) return size;
  throw new Error(`its size is ${size.join('×')}; each side must be above 0 and at most ${MAX_SIDE} pixels`);
}
