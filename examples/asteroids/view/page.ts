/** The element of the page with this id, which must be of this class. */
export function element<T extends HTMLElement>(id: string, Class: new () => T): T {
  const found = document.getElementById(id);
  if (found instanceof Class) return found;
  throw new Error(`The page has no ${Class.name} with the id "${id}".`);
}

/** Puts text in an element of the page. */
export function show(id: string, text: string): void {
  const target = element(id, HTMLElement);
  if (target.textContent !== text) target.textContent = text;
}

/** A new element with this text in it. */
export const textIn = (tag: string, text: string): HTMLElement =>
  Object.assign(document.createElement(tag), { textContent: text });
