import type { PublicPath } from './read-interface.ts';

/** One part of the report, under a heading. */
export const section = (title: string, entries: readonly string[]): string =>
  `## ${title}\n\n${entries.join('\n')}\n`;

/** The exports as text to compare. It has no doc comments, so that only a change of the interface changes it. */
export const reportOf = (paths: readonly PublicPath[]): string =>
  paths
    .map(({ specifier, exports, unexported }) =>
      section(specifier, [
        ...exports.map(({ signature }) => signature),
        ...unexported.map(({ signature }) => `// Not exported.\n${signature}`),
      ]),
    )
    .join('\n');
