import { manualSections } from '../../scripts/manual.ts';
import { parseSections, type Section } from './markdown.ts';
import { readSource } from './output.ts';

/** A page of the site that is made from Markdown. */
export interface Article {
  readonly source: string;
  readonly path: string;
  readonly title: string;
  readonly sections: readonly Section[];
}

/** A group of links in the manual's side bar. */
export interface Chapter {
  readonly title: string;
  readonly articles: readonly Article[];
}

const REFERENCE = 'docs/reference.md';

function articleOf(source: string, title: string, path = source.replace(/md$/, 'html')): Article {
  return { source, path, title, sections: parseSections(readSource(source)) };
}

/** The reference is one file, and too long for one page. Each public path gets its own. */
function splitReference({ sections, ...whole }: Article): [Article, ...Article[]] {
  const starts = sections.flatMap(({ level }, at) => (level === 2 ? at : []));
  const parts = starts.map((start, at) => {
    const title = sections[start].heading;
    const path = `docs/reference/${title.replaceAll('/', '-')}.html`;
    return { source: REFERENCE, path, title, sections: sections.slice(start, starts[at + 1]) };
  });
  return [{ ...whole, sections: sections.slice(0, starts[0]) }, ...parts];
}

/** The README as the front page, the manual by its table, and the parts of the reference. */
export function readArticles(): { front: Article; chapters: Chapter[]; reference: Chapter } {
  const [index, ...parts] = splitReference(articleOf(REFERENCE, 'Every export'));
  const chapters = manualSections().map(({ title, pages }) => ({
    title,
    articles: pages.map((page) => (page.path === REFERENCE ? index : articleOf(page.path, page.title))),
  }));
  const front = articleOf('README.md', 'Bolide', 'index.html');
  return { front, chapters, reference: { title: 'Reference', articles: [index, ...parts] } };
}
