import { join } from 'node:path';
import { findChromium } from '../scripts/find-chromium.ts';
import site from '../vite.config.ts';
import { subjectFile } from './harness/node/find-scenes.ts';
import type { Options } from './harness/node/options.ts';
import { showProgress } from './harness/node/progress.ts';
import { openSession, type Session } from './harness/node/session.ts';
import type { PlannedScene } from './harness/plan.ts';
import type { Results } from './harness/results-file.ts';

/** Builds the planned subjects of Bolide's own suite, and starts Chromium. The caller closes the session. */
export async function openSuite(
  scenes: PlannedScene[],
  options: Options,
  baseline?: Results,
): Promise<Session> {
  const modules = new Map(
    scenes.flatMap(({ name, tables }) =>
      tables
        .flatMap(({ entrants }) => entrants)
        .map(({ subject }) => [`${name}/${subject}`, subjectFile(name, subject)] as const),
    ),
  );
  const browser = await findChromium();
  showProgress('building');
  const config = { root: join(import.meta.dirname, '..'), resolve: site.resolve };
  return openSession({ modules, config, browser, baseline }, options);
}
