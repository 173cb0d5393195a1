/** An SVG file of 32×32 pixels, unless its attributes say otherwise. */
export const svgFile = (body: string, attributes = 'width="32" height="32"'): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${body}</svg>`;

/** A URL that serves this content. */
export const urlOf = (content: BlobPart): string =>
  URL.createObjectURL(new Blob([content], { type: 'image/svg+xml' }));

const OUTER = 'M2 16a14 14 0 1 1 28 0a14 14 0 1 1-28 0z';
const INNER = 'M9 16a7 7 0 1 0 14 0a7 7 0 1 0-14 0z';
const STOPS =
  '<stop stop-color="#f40"/><stop offset=".6" stop-color="#0cf" stop-opacity=".4"/><stop offset="1" stop-color="#fff"/>';
const FULL = 'width="32" height="32"';

/** Files that the vector route can draw. */
export const FLAT_FILES = {
  'concave polygon': svgFile('<polygon points="2,2 30,6 14,15 28,29 3,26" fill="tomato"/>'),
  'relative path in a viewBox': svgFile(
    '<path d="m-7-7 12 2-5 5h6v6H-6z" fill="#4cf"/>',
    `${FULL} viewBox="-8 -8 16 16"`,
  ),
  'nested transforms and inherited paint': svgFile(
    `<title>Two</title><g fill="#fc0" fill-opacity=".6" transform="translate(16 16) rotate(20)">
      <rect x="-9" y="-9" width="10" height="12"/><rect width="9" height="7" transform="skewX(25) translate(-2)" fill="lime"/>
      <rect width="9" height="9" fill="none"/></g>`,
  ),
};

/** Files that need the browser's rasteriser. */
export const RICH_FILES = {
  'ring, outside first': svgFile(`<path d="${OUTER}${INNER}" fill="#fff"/>`),
  'ring, inside first': svgFile(`<path d="${INNER}${OUTER}" fill="#fff"/>`),
  'even-odd frame, inside first': svgFile(
    '<path d="M9 9h14v14H9zM2 2h28v28H2z" fill-rule="evenodd" fill="#fff"/>',
  ),
  'crossing star': svgFile('<polygon points="16,1 25,30 1,12 31,12 7,30" fill-rule="evenodd" fill="gold"/>'),
  'shape over the edge': svgFile('<polygon points="-20,4 60,16 4,50" fill="teal"/>'),
  gradients: svgFile(
    `<linearGradient id="a" gradientTransform="rotate(40)" x2=".5" spreadMethod="reflect">${STOPS}</linearGradient>
    <radialGradient id="b" xlink:href="#a" fx=".4"/><rect width="32" height="16" fill="url(#a)"/><circle cx="16" cy="22" r="9" fill="url(#b)"/>`,
  ),
  'mask and clip': svgFile(
    `<mask id="m"><rect ${FULL} fill="#ccc"/><circle cx="14" cy="14" r="5"/></mask><clipPath id="c"><path d="${OUTER}"/></clipPath>
    <rect ${FULL} fill="#f6a" mask="url(#m)" clip-path="url(#c)"/>`,
  ),
  'dashes and group opacity': svgFile(
    `<g opacity=".7" stroke="#8f8" stroke-width="3" stroke-linecap="round" fill="#33f">
    <path d="M4 26Q16-12 28 26" stroke-dasharray="5 5"/><circle cx="16" cy="20" r="6"/></g>`,
  ),
  'style sheet, use and pattern': svgFile(
    `<style>use{color:#fa0}</style><pattern id="p" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="4" height="8" fill="#048"/></pattern>
    <rect ${FULL} fill="url(#p)"/><symbol id="s" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="currentColor"/></symbol><use href="#s" x="4" y="4" width="14" height="14"/>`,
  ),
  'blur and text': svgFile(
    `<filter id="f"><feGaussianBlur stdDeviation="1"/></filter><circle cx="16" cy="16" r="12" fill="#a3f" filter="url(#f)"/>
    <text x="8" y="24" font-size="22" fill="#fff" text-rendering="geometricPrecision">é</text>`,
  ),
  'points and a letterboxed viewBox': svgFile(
    '<rect width="10" height="5" fill="#fff"/>',
    'width="24pt" height="24pt" viewBox="0 0 10 5"',
  ),
};
