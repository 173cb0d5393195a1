import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { manualPages } from '../support/manual-pages.ts';
import { linksIn } from '../support/markdown-links.ts';
import { repository, type ScratchFolder } from '../support/scratch-folder.ts';

/** The links of a Markdown file that lead to no file or folder. */
export const deadLinks = (file: string): string[] =>
  linksIn(readFileSync(file, 'utf8')).filter(
    (link) => !existsSync(join(dirname(file), decodeURIComponent(link.split('#')[0]))),
  );

/** Tests the manual in an app's installed package. tests/docs-links.test.ts checks the anchors. */
export function testManual(app: () => ScratchFolder): void {
  const installed = (path: string) => join(app().path, 'node_modules/bolide', path);

  test('the package has every page of the manual, and llms.txt lists each', () => {
    for (const page of manualPages) {
      expect(readFileSync(installed(page), 'utf8')).toBe(readFileSync(join(repository, page), 'utf8'));
    }
    const listed = linksIn(readFileSync(installed('llms.txt'), 'utf8'));
    expect(listed).toEqual(expect.arrayContaining(manualPages.map((page) => `./${page}`)));
  });

  test("the manual's PNG pictures are left out, and every other link leads to something in the package", () => {
    expect(readdirSync(installed('docs')).filter((name) => !/\.(md|svg)$/.test(name))).toEqual([]);
    const dead = ['llms.txt', ...manualPages].flatMap((page) =>
      deadLinks(installed(page)).map((link) => `${page}: ${link}`),
    );
    expect(dead.filter((link) => !link.endsWith('.png'))).toEqual([]);
  });
}
