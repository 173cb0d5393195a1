import { hrefOf } from './limits.ts';

const ANIMATION = new Set(['animate', 'animateMotion', 'animateTransform', 'set']);
const OUTSIDE_URL = /(?:url\(\s*["']?|@import\s*["'])\s*(?!#|data:)([^\s"')][^"')]{0,79})/gi;

/**
 * Freezes a document's animation, and lists what will be missing from its picture. The list is for the user
 * only: what keeps scripts from running and addresses from being fetched is that the file is shown as an image.
 */
export function omitLiveParts(root: Element): string[] {
  const omitted = new Set<string>();
  const outside = (address: string): unknown =>
    omitted.add(`the outside reference "${address.slice(0, 80)}"`);
  const scan = (css: string): void => {
    for (const [, address] of css.matchAll(OUTSIDE_URL)) outside(address);
  };

  for (const node of root.ownerDocument.childNodes) {
    if (node.nodeName === 'xml-stylesheet') omitted.add('an outside style sheet');
  }
  for (const element of [root, ...root.querySelectorAll('*')]) {
    const name = element.localName;
    const href = hrefOf(element) || element.getAttribute('src');
    if (href && name !== 'a' && !/^(#|data:)/i.test(href)) outside(href);
    for (const attribute of element.attributes) {
      if (attribute.name.startsWith('on')) omitted.add('scripts');
      else if (attribute.value.includes('url(')) scan(attribute.value);
    }
    if (name === 'script') omitted.add('scripts');
    if (name === 'style') {
      const css = element.textContent ?? '';
      scan(css);
      // Tiles are painted at different times, and must all show the same moment.
      if (css.includes('@keyframes')) {
        omitted.add('animation');
        element.textContent = `@layer { * { animation: none !important } } ${css}`;
      }
    }
    if (ANIMATION.has(name)) {
      omitted.add('animation');
      element.remove();
    }
  }
  return [...omitted];
}
