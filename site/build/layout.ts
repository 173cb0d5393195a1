import { posix } from 'node:path';

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The way from one page of the site to another file, or to a folder if that ends in a slash. */
export function linkFrom(page: string, target: string): string {
  const way = posix.relative(posix.dirname(page), target) || '.';
  return target.endsWith('/') ? `${way}/` : way;
}

/** One page of the site. All of its fields are HTML. */
export interface Page {
  readonly path: string;
  readonly title: string;
  readonly description: string;
  /** The class of the body. */
  readonly kind: 'front' | 'manual' | 'gallery' | 'playground';
  readonly body: string;
}

const TABS = [
  ['Manual', 'docs/tutorial.html', /^docs\/(?!reference)/],
  ['Examples', 'gallery.html', /^(gallery|play\/)/],
  ['Reference', 'docs/reference.html', /^docs\/reference/],
  ['Benchmark', 'examples/benchmark/', /^$/],
] as const;

export const LOGO: string =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" aria-hidden="true" fill="none" stroke-width="2.5" stroke-linecap="round" stroke-linejoin="round">' +
  '<path d="M17 9l7-7M22 13l8-8M24 19l5-5" stroke="#ffb45e"/><path d="M3 18l6-7 9 3 2 9-7 6-8-3z" stroke="#5ef2ff"/></svg>';

/** Puts the head, the bar and the search round a page. The policy keeps a sandboxed frame from going to another site. */
export function layOut({ path, title, description, kind, body }: Page): string {
  const to = (target: string): string => linkFrom(path, target);
  const tabs = TABS.map(
    ([label, target, covers]) =>
      `<a href="${to(target)}"${covers.test(path) ? ' aria-current="true"' : ''}>${label}</a>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta http-equiv="Content-Security-Policy" content="frame-src 'self'" />
<title>${title}</title>
<meta name="description" content="${description}" />
<link rel="icon" href="${to('icon.svg')}" />
<link rel="stylesheet" href="${to('client/site.css')}" />
<script type="module" src="${to('client/site.js')}"></script>
</head>
<body class="${kind}" data-root="${to('./')}">
<header class="bar">
<a class="logo" href="${to('./')}">${LOGO}Bolide</a>
<nav aria-label="Site">${tabs.join('')}</nav>
<search>
<input type="search" placeholder="Search the manual" aria-label="Search the manual" autocomplete="off" spellcheck="false" />
<div id="results" aria-live="polite" hidden></div>
</search>
</header>
${body}
</body>
</html>
`;
}
