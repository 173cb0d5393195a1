import MarkdownIt, { type Token } from 'markdown-it';
import { highlight } from './highlight.ts';

const markdown = new MarkdownIt({ html: true, highlight });
markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => '</table></div>';
markdown.renderer.rules.heading_open = (tokens, at) => {
  const id = tokens[at].attrGet('id');
  return `<${tokens[at].tag} id="${id}"><a class="anchor" href="#${id}" aria-label="Link to this section">#</a>`;
};

/** A heading and what follows it, up to the next heading. */
export interface Section {
  readonly level: number;
  readonly heading: string;
  /** The same anchor as GitHub's, so that one link serves the repository and the site. */
  readonly id: string;
  readonly tokens: Token[];
}

/** The words of some tokens, without their markup or their blocks of code. */
export const textOf = (tokens: readonly Token[]): string =>
  tokens
    .flatMap(
      ({ children }) =>
        children?.map(({ type, content }) => (type === 'softbreak' ? ' ' : content)).join('') ?? [],
    )
    .join(' ');

/** Parses a page, which must start with a heading. */
export function parseSections(source: string): Section[] {
  const tokens = markdown.parse(source, {});
  const sections: Section[] = [];
  const ids = new Set<string>();
  for (const [at, token] of tokens.entries()) {
    if (token.type === 'heading_open') {
      const heading = textOf([tokens[at + 1]]);
      const name = heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-');
      let id = name;
      for (let repeat = 1; ids.has(id); repeat++) id = `${name}-${repeat}`;
      ids.add(id);
      token.attrSet('id', id);
      sections.push({ level: Number(token.tag.slice(1)), heading, id, tokens: [] });
    }
    sections[sections.length - 1].tokens.push(token);
  }
  return sections;
}

/** What a page's links become. */
export interface Linker {
  /** The address for a link or a picture. */
  address(written: string): string;
  /** HTML to show in place of a paragraph that is only this link, if there is any. */
  embed(written: string): string | undefined;
}

const soleLink = ({ children }: Token): string | undefined =>
  children?.length === 3 && children[0].type === 'link_open'
    ? String(children[0].attrGet('href'))
    : undefined;

/** Renders some sections. It changes their tokens, so render each once. */
export function renderSections(sections: readonly Section[], linker: Linker): string {
  const tokens = sections.flatMap((section) => section.tokens);
  for (const [at, token] of tokens.entries()) {
    const link = tokens[at - 1]?.type === 'paragraph_open' && token.level === 1 && soleLink(token);
    const embedded = link && linker.embed(link);
    if (embedded) {
      Object.assign(token, { type: 'html_block', content: embedded, children: null });
      tokens[at - 1].hidden = tokens[at + 1].hidden = true;
    }
    for (const child of token.children ?? []) {
      for (const name of ['href', 'src']) {
        const written = child.attrGet(name);
        if (written !== null) child.attrSet(name, linker.address(String(written)));
      }
    }
  }
  return markdown.renderer.render(tokens, markdown.options, {});
}
