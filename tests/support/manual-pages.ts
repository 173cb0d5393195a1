import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './scratch-folder.ts';

/** The README and each page under `docs/`, as paths in the repository. */
export const manualPages: readonly string[] = [
  'README.md',
  ...readdirSync(join(repository, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
