// The manual's table of contents, which is the table in the README.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A page of the manual. */
export interface ManualPage {
  readonly title: string;
  /** From the repository's root, such as `docs/world.md`. */
  readonly path: string;
}

/** A row of the table. */
export interface ManualSection {
  readonly title: string;
  readonly pages: readonly ManualPage[];
}

const read = (path: string): string =>
  readFileSync(join(import.meta.dirname, '..', path), 'utf8').replaceAll('\r\n', '\n');

export function manualSections(): ManualSection[] {
  const [, table] = read('README.md').split('\n## Manual\n');
  return [...table.matchAll(/^\| ([^|]+) \| (\[.*) \|$/gm)].map(([, title, links]) => ({
    title,
    pages: [...links.matchAll(/\[([^\]]+)\]\(([^)]+)\)/g)].map(([, title, path]) => ({ title, path })),
  }));
}

/** The first paragraph of a page that is prose, on one line and without its links. */
export function summaryOf(path: string): string {
  const prose = read(path)
    .split('\n\n')
    .find((paragraph) => !/^(#|!\[|\||```|<|\[[^\]]*\]\([^)]*\)$)/.test(paragraph));
  return (prose ?? '').replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replaceAll('\n', ' ');
}

/** An index for coding assistants, in the form that llmstxt.org describes. `root` leads from it to the README. */
export function llmsText(root: string): string {
  const line = ({ title, path }: ManualPage): string =>
    `- [${title}](${root}${path}): ${summaryOf(path).split(/(?<=[.:]) (?=[A-Z`])/)[0]}`;
  return [
    '# Bolide',
    `> ${summaryOf('README.md')}`,
    `The [README](${root}README.md) has a whole program. Read the pages on the world and the runtime before you write a system.`,
    ...manualSections().map(({ title, pages }) => `## ${title}\n\n${pages.map(line).join('\n')}`),
  ]
    .join('\n\n')
    .concat('\n');
}
