import { posix } from 'node:path';
import ts from 'typescript';
import { entryPoints } from './entry-points.ts';

/** One import. `from` is a path in the repository; `to` is another, or a package's name. */
export interface Import {
  readonly from: string;
  readonly to: string;
  readonly specifier: string;
  readonly line: number;
}

/** Whether an import is written as a path, and not as a package's name. */
export const isRelative = (specifier: string): boolean => specifier.startsWith('.');

/** All that `source` imports or re-exports, types and dynamic imports included. */
export function importsOf(file: string, source: string): Import[] {
  return ts.preProcessFile(source).importedFiles.map(({ fileName: specifier, pos }) => ({
    from: file,
    to: isRelative(specifier)
      ? posix.join(posix.dirname(file), specifier)
      : (entryPoints.get(specifier) ?? specifier.split('/')[0]),
    specifier,
    line: source.slice(0, pos).split('\n').length,
  }));
}
