import { USAGE as BENCH } from '../../cli/commands/bench.ts';
import { USAGE as NEW } from '../../cli/commands/new.ts';

/** The form and the flags of each subcommand, as its `--help` gives them, without the explanations. */
export const commandLines = (): string[] =>
  [NEW, BENCH].flatMap((usage) => usage.match(/(?<=^Usage: ).*|^ {2}--\S+(?: \S+)?/gm) ?? []);
