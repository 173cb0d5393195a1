import type { Declared } from './describe-symbol.ts';
import type { PublicPath } from './read-interface.ts';

const INTRODUCTION = `# Reference

Every export of the package, with its doc comment. \`npm run interface\` writes this page from the source.

What a plugin \`x()\` puts at \`game.x\` has the type \`XApi\`, and its options are \`XOptions\`. Lengths are in pixels
with y down, angles in radians and times in seconds, unless a comment says otherwise.`;

const withoutLinks = (text: string): string => text.replace(/\{@link ([^}]+)\}/g, '`$1`');
const block = (code: string): string => `\`\`\`ts\n${withoutLinks(code)}\n\`\`\``;
const entry = ({ name, doc, documented }: Declared): string[] => [
  `### \`${name}\``,
  withoutLinks(doc),
  block(documented),
];

function chapter({ specifier, summary, exports, unexported }: PublicPath): string[] {
  const parts = [`## \`${specifier}\``, summary, ...exports.flatMap(entry)];
  if (unexported.length === 0) return parts;
  return [
    ...parts,
    `### Parts of the types in \`${specifier}\``,
    'The types above are built from these, which are not exported.',
    block(unexported.map(({ documented }) => documented).join('\n')),
  ];
}

/** The page that lists every export. */
export function referenceOf(paths: readonly PublicPath[]): string {
  const rows = paths.map(
    ({ specifier, summary }) => `| [\`${specifier}\`](#${specifier.replaceAll('/', '')}) | ${summary} |`,
  );
  const contents = ['| Path | Holds |', '|---|---|', ...rows].join('\n');
  return `${[INTRODUCTION, contents, ...paths.flatMap(chapter)].join('\n\n')}\n`;
}
