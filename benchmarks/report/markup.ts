/** HTML or SVG that is safe to put in a page, because `markup` made it. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

/** What may stand in a `markup` template. `false` and `undefined` write nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template tag that escapes every value but other markup, so that a scene's name or error stays text. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((source, part, index) => source + write(values[index - 1]) + part));
}

function write(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(write).join('');
  if (content === false || content === undefined) return '';
  return oneLine(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `text` without control characters, which XML refuses, a terminal obeys and a Markdown table breaks on. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}
