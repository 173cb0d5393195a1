import { closeSync, existsSync, mkdirSync, openSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The contents of files, by relative path. */
export type Files = ReadonlyMap<string, string | Uint8Array>;

const REASONS: Readonly<Record<string, string>> = {
  EEXIST: 'it already exists. Move it away, or choose another folder',
  EACCES: 'permission is denied. Choose a folder that you can write to',
  EPERM: 'permission is denied. Choose a folder that you can write to',
  EROFS: 'the disk is read-only. Choose a folder that you can write to',
  ENOSPC: 'the disk is full. Free some space',
  ENAMETOOLONG: 'the path is too long. Choose a shorter one',
};

/** Writes every file under `folder`, or throws and leaves the disk as it was. Never overwrites. */
export function writeAll(folder: string, files: Files): void {
  const undo: (() => void)[] = [];

  function makeFolder(path: string): void {
    if (existsSync(path) || path === dirname(path)) return;
    makeFolder(dirname(path));
    mkdirSync(path);
    undo.push(() => rmdirSync(path));
  }

  function makeFile(path: string, content: string | Uint8Array): void {
    makeFolder(dirname(path));
    const file = openSync(path, 'wx');
    undo.push(() => rmSync(path));
    try {
      writeFileSync(file, content);
    } finally {
      closeSync(file);
    }
  }

  try {
    for (const [name, content] of files) makeFile(join(folder, name), content);
  } catch (cause) {
    for (const step of undo.reverse()) step();
    const { code = '', path = folder, message } = cause as NodeJS.ErrnoException;
    throw new Error(`Cannot write ${path}: ${REASONS[code] ?? message}. Nothing was changed.`, { cause });
  }
}
