import { basename, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { checkFolder } from '../new/check-folder.ts';
import { projectFiles } from '../new/project-files.ts';
import { DEFAULT_TEMPLATE, findTemplate, TEMPLATE_LIST } from '../new/templates.ts';
import { writeAll } from '../new/write-all.ts';

/** What `--help` prints. */
export const USAGE = `Usage: bolide new FOLDER

Writes a small Vite and TypeScript game, with a headless test and a benchmark, into a new or empty folder.
The game gets its own copy of this Bolide, in vendor/. No file is ever overwritten.

  --template NAME    Which game to start from

Templates:
${TEMPLATE_LIST}`;

/** `bolide new FOLDER`. */
export function run(args: string[]): void {
  const options = { help: { type: 'boolean', short: 'h' }, template: { type: 'string' } } as const;
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  if (values.help) {
    console.log(USAGE);
    return;
  }
  const unknown = tokens.find((token) => token.kind === 'option' && token.name !== 'template');
  if (unknown) throw new Error(`There is no option "${args[unknown.index]}".\n\n${USAGE}`);
  const template = findTemplate(values.template ?? DEFAULT_TEMPLATE);
  if (positionals.length !== 1) {
    const example = positionals.length > 1 ? quoted(positionals.join(' ')) : 'my-game';
    throw new Error(`Name one folder for the game, as in: bolide new ${example}`);
  }

  const folder = checkFolder(positionals[0]);
  // With a listener, Ctrl+C cannot end the process between two writes, or before it has cleaned up.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  writeAll(folder, projectFiles(basename(folder), template));

  const near = relative('.', folder).replace(/^-/, './-');
  const way = near.length < folder.length ? near : folder;
  const steps = [...(way ? [`cd ${quoted(way)}`] : []), 'npm install', 'npm start'];
  console.log(`Wrote a game in ${folder}. To play it:\n\n  ${steps.join('\n  ')}\n`);
}

/** A path as the user would type it in a shell. */
function quoted(path: string): string {
  if (/^[\p{L}\p{N}_./-]+$/u.test(path)) return path;
  return process.platform === 'win32' || !/[$`!"\\]/.test(path)
    ? `"${path}"`
    : `'${path.replaceAll("'", "'\\''")}'`;
}
