/** The text of the files beside this one that go into a page. */
export interface PageParts {
  readonly pageStyle: string;
  readonly everyPageStyle: string;
  readonly everyPageScript: string;
}

/** Where an example's two links lead. */
export interface PageLinks {
  readonly gallery: string;
  readonly source: string;
}

const HEAD_ELEMENTS = /<title>.*?<\/title>|<meta\b[^>]*>|<style>.*?<\/style>/gs;

/** Whether an example has a whole page of its own. A small one has only a title, a description and what is in its body. */
export const hasOwnPage = (html: string): boolean => /<html[\s>]/i.test(html);

function sharedPage(html: string, style: string): string {
  const body = html.replace(/<!doctype html>/i, '').replace(HEAD_ELEMENTS, '');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<style>${style}</style>
${html.match(HEAD_ELEMENTS)?.join('\n') ?? ''}
</head>
<body>
<h1>${/<title>(.*?)<\/title>/s.exec(html)?.[1] ?? ''}</h1>
${body.trim()}
</body>
</html>`;
}

/** Makes the page that is served from an example's `index.html`. */
export function wholePage(html: string, parts: PageParts, { gallery, source }: PageLinks): string {
  const isOwn = hasOwnPage(html);
  const head = `<style>${parts.everyPageStyle}</style>\n<script>${parts.everyPageScript}</script>\n`;
  const links =
    `<example-links role="navigation" aria-label="Examples"${isOwn ? ' class="over"' : ''}>` +
    `<a href="${gallery}">← Examples</a><a href="${source}">Source</a></example-links>`;
  return (isOwn ? html : sharedPage(html, parts.pageStyle))
    .replace('</head>', (end) => head + end)
    .replace(/<body[^>]*>/, (start) => `${start}\n${links}`);
}
