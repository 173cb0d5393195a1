#!/usr/bin/env node
// The `bolide` command. Each subcommand is a file in commands/, loaded only when it is asked for.
import { ownManifest } from './own-package.ts';

/** What a file in commands/ exports. `run` handles its own `--help`, and throws to fail with a message. */
interface Subcommand {
  run(args: string[]): void | Promise<void>;
}

const COMMANDS = new Map<string, { summary: string; load(): Promise<Subcommand> }>([
  ['new', { summary: 'Writes a small game to start from', load: () => import('./commands/new.ts') }],
  ['bench', { summary: 'Times a scene of your own', load: () => import('./commands/bench.ts') }],
]);

const USAGE = `Usage: bolide COMMAND

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(15)}${summary}`).join('\n')}

  -h, --help     Shows this, or after a command, that command's help
  -v, --version  Shows the version`;

async function main([first = '--help', ...rest]: string[]): Promise<void> {
  if (first === 'help' && rest.length > 0) return main([rest[0], '--help']);
  if (['help', '-h', '--help'].includes(first)) return console.log(USAGE);
  if (['-v', '--version'].includes(first)) return console.log(ownManifest.version);
  const command = COMMANDS.get(first);
  if (!command)
    throw new Error(`There is no ${first.startsWith('-') ? 'option' : 'command'} "${first}".\n\n${USAGE}`);
  await (await command.load()).run(rest);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(`bolide: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
