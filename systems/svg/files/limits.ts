/** The largest file that is read, in bytes. */
export const MAX_BYTES = 8 * 2 ** 20;
/** How deep elements may nest, counting what `<use>` copies. */
const MAX_DEPTH = 128;
/** How many elements a file may have, counting what `<use>` copies. */
const MAX_ELEMENTS = 100_000;
/** The longest side that a file may declare, in pixels. */
export const MAX_SIDE = 1_000_000;

/** The address in an element's `href`, in either spelling, or ''. */
export const hrefOf = (element: Element): string =>
  (
    element.getAttribute('href') ??
    element.getAttributeNS('http://www.w3.org/1999/xlink', 'href') ??
    ''
  ).trim();

/** Throws if a document is too large or too deep. A few lines of `<use>` can stand for billions of elements. */
export function checkLimits(root: Element): void {
  const byId = new Map<string, Element>();
  for (const element of root.querySelectorAll('[id]'))
    if (!byId.has(element.id)) byId.set(element.id, element);
  const open = new Set<Element>();
  let count = 0;

  const visit = (element: Element): void => {
    if (open.has(element)) throw new Error(`a <use> of "#${element.id}" contains itself`);
    if (open.size >= MAX_DEPTH)
      throw new Error(`its elements nest more than ${MAX_DEPTH} deep; flatten its groups`);
    if (++count > MAX_ELEMENTS) {
      throw new Error(`it has more than ${MAX_ELEMENTS} elements, counting copies by <use>; simplify it`);
    }
    open.add(element);
    const href = element.localName === 'use' ? hrefOf(element) : '';
    const used = href.startsWith('#') && byId.get(href.slice(1));
    if (used) visit(used);
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) visit(child);
    open.delete(element);
  };
  visit(root);
}
