/** The name of the first element of text that begins as XML does. */
export function rootNameOf(text: string): string | undefined {
  const opening = text.slice(0, 8192).replace(/<!--.*?-->/gs, '');
  return /^\s*(?:<[?!][^>]*>\s*)*<([\w:]+)[\s/>]/.exec(opening)?.[1];
}

/** The root of a document that belongs to no page. A fault is thrown as a clause that can follow the file's name. */
export function parseXml(text: string, type: 'text/xml' | 'image/svg+xml'): Element {
  const document = new DOMParser().parseFromString(text.trimStart(), type);
  const fault = document.querySelector('parsererror');
  if (!fault) return document.documentElement;
  const message = (fault.querySelector('div') ?? fault).textContent?.trim().split('\n')[0];
  throw new Error(`it is not well-formed XML (${message})`);
}
