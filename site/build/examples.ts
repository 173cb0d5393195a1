import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { hasOwnPage } from '../../examples/page/whole-page.ts';
import { REPOSITORY, readSource } from './output.ts';

/** A folder of `examples/` that has a page. Its title and description are HTML. */
export interface Example {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** Whether it fills a page of its own, as the games do. */
  readonly isLarge: boolean;
}

const EXAMPLES = join(REPOSITORY, 'examples');

/** The folders that have a page, the benchmark's included. */
export const pageFolders = (): string[] =>
  readdirSync(EXAMPLES).filter((name) => existsSync(join(EXAMPLES, name, 'index.html')));

export function listExamples(): Example[] {
  return pageFolders()
    .filter((name) => name !== 'benchmark')
    .map((name) => {
      const html = readSource(`examples/${name}/index.html`);
      return {
        name,
        title: (/<title>(.*?)<\/title>/s.exec(html)?.[1] ?? name).replace(' · Bolide', ''),
        description: /name="description"\s+content="([^"]*)"/.exec(html)?.[1] ?? '',
        isLarge: hasOwnPage(html),
      };
    });
}

/** An example's files, and those of any example that it builds on, as paths from `examples/`. */
export function filesOf(name: string): string[] {
  const within = (folder: string): string[] =>
    readdirSync(join(EXAMPLES, folder), { withFileTypes: true }).flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      return entry.isDirectory() ? within(path) : /\.test\.ts$/.test(path) ? [] : path;
    });
  const own = within(name);
  const code = own.flatMap((path) => (path.endsWith('.ts') ? readSource(`examples/${path}`) : [])).join();
  const bases = pageFolders().filter(
    (other) => other !== name && new RegExp(`from '(\\.\\./)+${other}/`).test(code),
  );
  return [...own, ...bases.flatMap(within).filter((path) => !/^[^/]+\/(index\.html|main\.ts)$/.test(path))];
}
