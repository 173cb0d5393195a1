import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Connect, Plugin } from 'vite';
import { type PageLinks, type PageParts, wholePage } from './whole-page.ts';

const EXAMPLES = join(import.meta.dirname, '..');

const read = (file: string): string => readFileSync(join(import.meta.dirname, file), 'utf8');

export const readPageParts = (): PageParts => ({
  pageStyle: read('page.css'),
  everyPageStyle: read('every-page.css'),
  everyPageScript: read('every-page.js'),
});

/** Sends `/physics` on to `/physics/`, as a static host does. */
const addFinalSlash: Connect.NextHandleFunction = (request, response, next) => {
  const [, name, query = ''] = /^\/([\w-]+)(\?.*)?$/.exec(request.url ?? '') ?? [];
  if (!name || !existsSync(join(EXAMPLES, name, 'index.html'))) return next();
  response.writeHead(302, { Location: `${name}/${query}` }).end();
};

const galleryLinks = (name: string): PageLinks => ({ gallery: '../', source: `../?source=${name}` });

/** Gives each example its page, with links and a message for failures. */
export function examplePages(linksOf: (name: string) => PageLinks = galleryLinks): Plugin {
  return {
    name: 'example-pages',
    configureServer: (server) => void server.middlewares.use(addFinalSlash),
    configurePreviewServer: (server) => void server.middlewares.use(addFinalSlash),
    transformIndexHtml: {
      order: 'pre',
      handler(html, { filename }) {
        const name = basename(dirname(filename));
        if (join(EXAMPLES, name) !== join(dirname(filename))) return html;
        return wholePage(html, readPageParts(), linksOf(name));
      },
    },
  };
}
