import { parseXml } from './xml.ts';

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
export function svgSize(root: SVGSVGElement): [number, number] {
  const box = root.viewBox.baseVal;
  let width = sideOf(root, 'width');
  let height = sideOf(root, 'height');
  if (box?.width > 0 && box.height > 0) {
    width ??= height === undefined ? box.width : (height * box.width) / box.height;
    height ??= (width * box.height) / box.width;
  }
  return [width ?? 300, height ?? 150];
}

/** The file with its size written out. Left to itself, a browser ignores the `viewBox` and fits 300×150. */
export function withSvgSize(text: string): string {
  const root = parseXml(text, 'image/svg+xml');
  if (!(root instanceof SVGSVGElement)) return text;
  const [width, height] = svgSize(root);
  root.setAttribute('width', `${width}`);
  root.setAttribute('height', `${height}`);
  return new XMLSerializer().serializeToString(root);
}
