import { BuildError, type Files, resolvePath } from './project.ts';

/** A style sheet of the example, with those that it imports written into it. */
export function styleOf(path: string, files: Files, from: string, open: readonly string[] = []): string {
  if (!Object.hasOwn(files, path)) throw new BuildError(`There is no file ${path}.`, from);
  if (open.includes(path)) return '';
  return files[path].replace(/@import\s+["']([^"']+)["'];/g, (_, other) =>
    styleOf(resolvePath(other, path), files, path, [...open, path]),
  );
}
