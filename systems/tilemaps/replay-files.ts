// A replay must have read each map before the step that spawns it, so a recording names the files that it needs.

import { type Command, type CommandType, defineCommand } from '../../src/index.ts';

/** Recorded when a file arrives during a recording. No system reads it. */
export const MapLoaded: CommandType<{ readonly file: 'string' }> = defineCommand('BolideMapLoaded', {
  file: 'string',
});

/** The files that were loaded at the start of a recording, and those that arrived during it. */
export function filesOfReplay(conditions: unknown, commands: readonly Command[]): string[] {
  const later = commands.flatMap(({ name, values }) =>
    name === MapLoaded.name ? [Reflect.get(values, 'file')] : [],
  );
  const files = [conditions ?? [], later].flat();
  if (files.every((file) => typeof file === 'string')) return [...new Set(files)];
  throw new Error('Its list of maps is damaged; use another copy.');
}
