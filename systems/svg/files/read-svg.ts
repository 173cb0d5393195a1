import { decodeText } from '../../../src/plugin-kit/index.ts';
import { parseXml, svgSize } from '../../assets/for-plugins.ts';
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
  const root = parseXml(text, 'image/svg+xml');
  if (root instanceof SVGSVGElement) return root;
  if (root.localName === 'svg') throw new Error(`its <svg> needs xmlns="${SVG_NAMESPACE}"`);
  throw new Error(`its root element is <${root.localName}>, not <svg>`);
}

function sizeOf(root: SVGSVGElement): [number, number] {
  const size = svgSize(root);
  if (size.every((side) => side > 0 && side <= MAX_SIDE)) return size;
  throw new Error(`its size is ${size.join('×')}; each side must be above 0 and at most ${MAX_SIDE} pixels`);
}
