import { llmsText, summaryOf } from '../../scripts/manual.ts';
import type { SearchEntry } from '../client/search.ts';
import { type Article, type Chapter, readArticles } from './articles.ts';
import type { Example } from './examples.ts';
import { escapeHtml, LOGO, layOut, linkFrom } from './layout.ts';
import { linkerFor } from './links.ts';
import { type Linker, renderSections, textOf } from './markdown.ts';
import { type Output, readSource } from './output.ts';

const linkTo = (from: Article, to: Article, attributes = ''): string =>
  `<a href="${linkFrom(from.path, to.path)}"${attributes}>${escapeHtml(to.title)}</a>`;

function sideBar(article: Article, chapters: readonly Chapter[]): string {
  const groups = chapters.map(({ title, articles }) => {
    const links = articles.map((each) =>
      linkTo(article, each, each === article ? ' aria-current="page"' : ''),
    );
    return `<b>${escapeHtml(title)}</b>${links.join('')}`;
  });
  return `<details class="contents"><summary>Contents</summary><nav aria-label="Manual">${groups.join('\n')}</nav></details>`;
}

function manualPage(article: Article, chapters: readonly Chapter[], linker: Linker): string {
  const { path, sections, source } = article;
  const inOrder = chapters.flatMap(({ articles }) => articles);
  const [before, after] = [-1, 1].map((way) => inOrder[inOrder.indexOf(article) + way]);
  const outline = sections
    .filter(({ level }) => level === sections[0].level + 1)
    .map(({ id, heading }) => `<a href="#${id}">${escapeHtml(heading)}</a>`);
  return layOut({
    path,
    title: `${escapeHtml(sections[0].heading)} · Bolide`,
    description: escapeHtml(summaryOf(source)),
    kind: 'manual',
    body: `${sideBar(article, chapters)}
<main class="prose">${renderSections(sections, linker)}
<nav class="pager" aria-label="Next and previous">${before ? linkTo(article, before, ' rel="prev"') : ''}${after ? linkTo(article, after, ' rel="next"') : ''}</nav>
</main>
<nav class="outline" aria-label="On this page">${outline.length > 0 ? '<b>On this page</b>' : ''}${outline.join('')}</nav>`,
  });
}

/** The README, with the game itself in place of its title and its picture. */
function frontPage({ path, sections: [opening, ...rest] }: Article, linker: Linker): string {
  const picture = opening.tokens.findIndex(({ children }) => children?.[0].type === 'image');
  const [summary, start] = [opening.tokens.slice(3, picture - 1), opening.tokens.slice(picture + 2)];
  return layOut({
    path,
    title: 'Bolide: a 2D runtime for games, in TypeScript',
    description: escapeHtml(summaryOf('README.md')),
    kind: 'front',
    body: `<main>
<section class="hero">
<div>
<h1>2D games that save, rewind and replay</h1>
${renderSections([{ ...opening, tokens: summary }], linker)}
<p class="actions"><a class="button first" href="docs/tutorial.html">Build a game</a><a class="button" href="gallery.html">Try the examples</a></p>
</div>
${linker.embed('examples/asteroids')}
</section>
<div class="prose"><h2>Start</h2>${renderSections([{ ...opening, tokens: start }, ...rest], linker)}</div>
</main>`,
  });
}

function searchEntries({ path, title, sections }: Article): SearchEntry[] {
  return sections.map(({ id, heading, tokens }) => ({
    id: `${path}#${id}`,
    page: title,
    heading,
    text: textOf(tokens.slice(3)),
  }));
}

/** Writes the front page, the manual and the reference, the index for searching them, and the files for coding assistants. */
export function writeManual(output: Output, examples: readonly Example[]): void {
  const { front, chapters, reference } = readArticles();
  const pages = new Set([...chapters, reference].flatMap(({ articles }) => articles));
  const all = [front, ...pages];
  output.write('search.json', JSON.stringify([...pages].flatMap(searchEntries)));
  output.write(front.path, frontPage(front, linkerFor(front, all, examples, output)));
  for (const article of pages) {
    const beside = reference.articles.includes(article) ? [reference] : chapters;
    output.write(article.path, manualPage(article, beside, linkerFor(article, all, examples, output)));
  }
  output.write('icon.svg', LOGO);

  const sources = [...new Set(all.map(({ source }) => source))];
  for (const source of sources) output.copy(source);
  output.write('llms.txt', llmsText('./'));
  output.write('llms-full.txt', sources.map(readSource).join('\n'));
}
