import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const REPOSITORY: string = join(import.meta.dirname, '../..');

/** A text file of the repository. */
export const readSource = (path: string): string =>
  readFileSync(join(REPOSITORY, path), 'utf8').replaceAll('\r\n', '\n');

/** The folder that the site is built into. */
export class Output {
  /** Tells a later build that the folder is its own to empty. */
  static readonly MARKER = '.bolide-site';
  readonly folder: string;
  /** Each link of the manual that names no page, heading or file. */
  readonly brokenLinks: string[] = [];

  constructor(folder: string) {
    this.folder = folder;
    this.write(Output.MARKER, '');
    // Or GitHub Pages would turn the Markdown files into pages, and drop those whose names start with _.
    this.write('.nojekyll', '');
  }

  write(path: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), content);
  }

  /** Copies a file of the repository. */
  copy(source: string, path: string = source): void {
    cpSync(join(REPOSITORY, source), join(this.folder, path));
  }
}
