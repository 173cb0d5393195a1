import { join } from 'node:path';
import { build } from 'vite';
import { repository } from '../support/scratch-folder.ts';

/** Builds one example, with more of Vite's settings, and returns the path of every module that went into it. */
export async function buildPage(example, { build: options, ...settings }) {
  const { output } = await build({
    configFile: join(repository, 'vite.config.ts'),
    logLevel: 'error',
    ...settings,
    build: {
      minify: false,
      rolldownOptions: { input: join(repository, 'examples', example, 'index.html') },
      ...options,
    },
  });
  return output.flatMap((file) => file.moduleIds ?? []);
}
