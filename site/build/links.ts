import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Article } from './articles.ts';
import type { Example } from './examples.ts';
import { linkFrom } from './layout.ts';
import type { Linker } from './markdown.ts';
import { type Output, REPOSITORY } from './output.ts';

/** An example, running in a page, with a link to its source. */
export function embedded(page: string, { name, title, isLarge }: Example): string {
  return `<figure class="example${isLarge ? ' large' : ''}">
<iframe src="${linkFrom(page, `examples/${name}/`)}" title="${title}" loading="lazy" allow="fullscreen; gamepad"></iframe>
<figcaption><a href="${linkFrom(page, `play/${name}.html`)}">Edit this example</a> <a href="${linkFrom(page, `examples/${name}/`)}">Open it alone</a></figcaption>
</figure>`;
}

/** Turns an article's links, which are written for the repository, into links for the site. Copies the files that they name. */
export function linkerFor(
  from: Article,
  articles: readonly Article[],
  examples: readonly Example[],
  output: Output,
): Linker {
  const sourceOf = (file: string): string =>
    file ? posix.join(posix.dirname(from.source), decodeURIComponent(file)).replace(/\/$/, '') : from.source;

  function targetOf(source: string, anchor: string | undefined): [path: string, suffix: string] {
    const article = articles.find(
      (each) => each.source === source && (!anchor || each.sections.some(({ id }) => id === anchor)),
    );
    if (article) return [article.path, anchor ? `#${anchor}` : ''];
    const example = examples.find(({ name }) => `${source}/`.startsWith(`examples/${name}/`));
    if (example) {
      const file = source.slice('examples/'.length);
      return [`play/${example.name}.html`, file === example.name ? '' : `?file=${file}`];
    }
    if (anchor || !statSync(join(REPOSITORY, source), { throwIfNoEntry: false })?.isFile()) {
      output.brokenLinks.push(`${from.source}: ${source}${anchor ? `#${anchor}` : ''}`);
      return [source, ''];
    }
    // A host would offer a file of another type for download.
    const path = /\.(png|svg|jpg|gif|webp|txt)$/.test(source) ? source : `${source}.txt`;
    output.copy(source, path);
    return [path, ''];
  }

  return {
    address(written) {
      if (/^\w+:/.test(written)) return written;
      const [file, anchor] = written.split('#');
      const [path, suffix] = targetOf(sourceOf(file), anchor && decodeURIComponent(anchor));
      return linkFrom(from.path, path) + suffix;
    },
    embed(written) {
      const example = examples.find(({ name }) => sourceOf(written) === `examples/${name}`);
      return example && embedded(from.path, example);
    },
  };
}
