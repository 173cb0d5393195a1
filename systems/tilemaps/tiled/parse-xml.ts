import { parse } from 'txml/txml';
import { MapError, quoted } from '../loading/map-error.ts';
import { LIMITS } from '../model/limits.ts';

export interface XmlElement {
  readonly tagName: string;
  readonly attributes: Readonly<Record<string, string | null>>;
  readonly children: readonly (XmlElement | string)[];
}

const TOO_DEEP = `its elements are nested more than ${LIMITS.nesting} deep, which is the limit.`;

export const elementsOf = (children: XmlElement['children']): XmlElement[] =>
  children.filter((child) => typeof child !== 'string');

/** The root element of a file. txml forgives much, so the checks that a file is whole are made here. */
export function parseXml(text: string, place: string): XmlElement {
  // txml also never returns from a <script> or <style> that is not closed.
  if (/<(!doctype\s+html|html|script|style)[\s>/=]/i.test(text)) {
    throw new MapError(
      place,
      'it is a web page, as a development server sends for a missing file. Check the path.',
    );
  }
  for (let at = text.indexOf('<'), tags = 0; at >= 0; at = text.indexOf('<', at + 1)) {
    if (++tags <= LIMITS.xmlTags) continue;
    throw new MapError(
      place,
      `it has over ${LIMITS.xmlTags} tags, which is the limit. Save its layers as CSV or Base64.`,
    );
  }
  const root = elementsOf(parseOrExplain(text, place)).find(({ tagName }) => !tagName.startsWith('?'));
  const isClosed = root && ('selfClosed' in root || text.includes(`</${root.tagName}>`));
  if (!isClosed) throw new MapError(place, 'it ends too early. Check that it was copied whole.');
  checkDepth(root, 1, place);
  return root;
}

function parseOrExplain(text: string, place: string): XmlElement['children'] {
  try {
    return parse(text, { decodeEntities: true, keepWhitespace: true, selfClosingTags: [] });
  } catch (cause) {
    const line = /Line: (\d+)/.exec(String(cause))?.[1];
    // Its only other error is a full stack.
    if (line === undefined) throw new MapError(place, TOO_DEEP, { cause });
    const number = Number(line) + 1;
    const shown = quoted(text.split('\n', number).at(-1)?.trim());
    throw new MapError(
      place,
      `line ${number} closes a tag that is not open, or the file is cut short: ${shown}.`,
      { cause },
    );
  }
}

function checkDepth({ children }: XmlElement, depth: number, place: string): void {
  if (depth > LIMITS.nesting) throw new MapError(place, TOO_DEEP);
  for (const child of children) if (typeof child !== 'string') checkDepth(child, depth + 1, place);
}
