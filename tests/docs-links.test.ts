import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { manualPages } from './support/manual-pages.ts';
import { linksIn, withoutBlocks } from './support/markdown-links.ts';
import { repository } from './support/scratch-folder.ts';

const read = (page) => readFileSync(join(repository, page), 'utf8');

/** The anchors that GitHub gives a page's headings. */
function anchorsIn(markdown) {
  const anchors = new Set();
  for (const [, heading] of withoutBlocks(markdown).matchAll(/^#+ (.*)/gm)) {
    const name = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = name;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${name}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

function brokenLinks(page, markdown = read(page)) {
  return linksIn(markdown).filter((link) => {
    const [file, anchor] = link.split('#').map(decodeURIComponent);
    const target = file ? posix.join(posix.dirname(page), file) : page;
    if (!existsSync(join(repository, target))) return true;
    return anchor !== undefined && !anchorsIn(file ? read(target) : markdown).has(anchor);
  });
}

test('every relative link and anchor in the README and the docs resolves', () => {
  expect(manualPages.flatMap((page) => brokenLinks(page).map((link) => `${page}: ${link}`))).toEqual([]);
});

test('a missing file or heading is found, and code is not taken for a link or a heading', () => {
  const markdown = [
    '## `game.x`, twice',
    '## `game.x`, twice',
    '```sh\n# comment\nlist[0](code)\n```',
    '[a](#gamex-twice) [b](#gamex-twice-1) [`c`](../README.md#bolide) [d](https://example.com) `list[0](code)`',
    '[e](#comment) [f](../README.md#nowhere) ![g](nothing.png)',
  ].join('\n');
  expect(brokenLinks('docs/limits.md', markdown)).toEqual([
    '#comment',
    '../README.md#nowhere',
    'nothing.png',
  ]);
});

test("every page is in the README's table", () => {
  const [, manual] = read('README.md').split('\n## Manual');
  const listed = linksIn(manual.replace(/^[^|].*/gm, ''));
  expect(manualPages.filter((page) => page !== 'README.md' && !listed.includes(page))).toEqual([]);
});
