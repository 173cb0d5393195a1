import { readPageParts } from '../../examples/page/vite-plugin.ts';
import type { Project } from '../playground/project.ts';
import { type Example, filesOf } from './examples.ts';
import { layOut } from './layout.ts';
import { type Output, readSource } from './output.ts';

const TEXT = /\.(ts|html|css|svg|json|tmx|tsx|tmj|tsj|ldtk|txt)$/;

const card = ({ name, title, description }: Example): string =>
  `<a class="card" href="play/${name}.html"><img src="pictures/${name}.jpg" alt="" width="800" height="500" loading="lazy" /><b>${title}</b><span>${description}</span></a>`;

function galleryPage(examples: readonly Example[]): string {
  const cards = (isLarge: boolean): string =>
    `<div class="cards">${examples.flatMap((each) => (each.isLarge === isLarge ? card(each) : [])).join('\n')}</div>`;
  const description = 'Each example runs beside its source. Change it, run it, and share the link.';
  return layOut({
    path: 'gallery.html',
    title: 'Examples · Bolide',
    description,
    kind: 'gallery',
    body: `<main><h1>Examples</h1><p>${description}</p><h2>Games</h2>${cards(true)}<h2>One idea each</h2>${cards(false)}</main>`,
  });
}

function playgroundPage({ name, title, description }: Example): string {
  return layOut({
    path: `play/${name}.html`,
    title: `${title} · Bolide`,
    description,
    kind: 'playground',
    body: `<main data-example="${name}">
<section class="preview">
<header><h1>${title}</h1><a href="../examples/${name}/">Open it alone</a></header>
<div id="stage"></div>
<output id="problem" role="alert"></output>
</section>
<section class="source">
<header>
<select id="files" aria-label="File"></select>
<button type="button" id="run" class="first" title="Ctrl+Enter">Run</button>
<button type="button" id="share">Share</button>
<button type="button" id="reset">Reset</button>
</header>
<p id="status" role="status"></p>
<div id="editor"></div>
</section>
</main>
<script type="module" src="../client/playground.js"></script>`,
  });
}

/** Writes the gallery, and for each example the page that edits it and the files which that page reads. */
export function writeExamplePages(output: Output, examples: readonly Example[]): void {
  output.write('gallery.html', galleryPage(examples));
  for (const example of examples) {
    const { name } = example;
    const files: Record<string, string> = {};
    for (const path of filesOf(name)) {
      if (TEXT.test(path)) files[path] = readSource(`examples/${path}`);
      else output.copy(`examples/${path}`);
    }
    output.write(`play/${name}.html`, playgroundPage(example));
    output.write(
      `play/${name}.json`,
      JSON.stringify({ name, files, parts: readPageParts() } satisfies Project),
    );
  }
}
