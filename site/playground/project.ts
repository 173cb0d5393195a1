import type { PageParts } from '../../examples/page/whole-page.ts';

/** Text files by their paths from `examples/`. */
export type Files = Readonly<Record<string, string>>;

/** An example as the playground gets it. */
export interface Project {
  readonly name: string;
  readonly files: Files;
  readonly parts: PageParts;
}

/** Something wrong with an edit, and where it is if that is known. */
export interface Problem {
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
}

/** A problem that is found before the edit runs. */
export class BuildError extends Error implements Problem {
  readonly file: string;
  readonly line: number | undefined;

  constructor(message: string, file: string, line?: number) {
    super(message);
    this.file = file;
    this.line = line;
  }
}

/** The path that a relative one names, seen from a file. */
export const resolvePath = (relative: string, from: string): string =>
  decodeURIComponent(new URL(relative, `file:///${from}`).pathname.slice(1));
