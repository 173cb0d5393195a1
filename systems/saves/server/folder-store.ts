import { createHash, randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isSaveInfo, type SaveInfo, type SaveStore, SaveStoreError, storeFailure } from '../save-store.ts';

// A save is one file: a line of JSON, `{ "format": 1, "info": … }`, and then its bytes. Names are hashed, so
// that none can reach outside the folder, or collide where the file system ignores case.

const FORMAT = 1;
const EXTENSION = '.save';
const NEWLINE = 10;
/** Room for the first line with the longest name. */
const HEAD_BYTES = 2048;

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');
const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function explain(error: unknown): never {
  if (codeOf(error) !== 'ENOSPC' && codeOf(error) !== 'EDQUOT') throw storeFailure(error);
  throw new SaveStoreError('full', 'The disk has no room for the save; free some.', { cause: error });
}

const unlessMissing = (error: unknown): undefined =>
  codeOf(error) === 'ENOENT' ? undefined : explain(error);

function infoIn(bytes: Buffer): SaveInfo | undefined {
  try {
    const { format, info } = JSON.parse(bytes.toString('utf8', 0, bytes.indexOf(NEWLINE)));
    return format === FORMAT && isSaveInfo(info) ? info : undefined;
  } catch {
    return undefined;
  }
}

async function readInfo(path: string): Promise<SaveInfo | undefined> {
  const file = await open(path);
  try {
    return infoIn((await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0)).buffer);
  } finally {
    await file.close();
  }
}

/** A store in a folder on disk. A save replaces the earlier one only once it is wholly written. */
export function folderStore(folder: string): SaveStore {
  const folderOf = (game: string): string => join(folder, hashOf(game));
  const fileOf = (game: string, name: string): string => join(folderOf(game), hashOf(name) + EXTENSION);
  return {
    async write(game, info, bytes) {
      const content = Buffer.concat([Buffer.from(`${JSON.stringify({ format: FORMAT, info })}\n`), bytes]);
      const draft = join(folderOf(game), `${randomUUID()}.draft`);
      try {
        await mkdir(folderOf(game), { recursive: true });
        await writeFile(draft, content, { flush: true });
        await rename(draft, fileOf(game, info.name));
      } catch (error) {
        await rm(draft, { force: true }).catch(() => undefined);
        explain(error);
      }
    },
    async read(game, name) {
      const content = await readFile(fileOf(game, name)).catch(unlessMissing);
      if (!content) return undefined;
      if (infoIn(content)) return new Uint8Array(content.subarray(content.indexOf(NEWLINE) + 1));
      throw new SaveStoreError(
        'failed',
        `The file of the save "${name}" is damaged or too new; use another copy.`,
      );
    },
    async list(game) {
      const saves: SaveInfo[] = [];
      for (const file of (await readdir(folderOf(game)).catch(unlessMissing)) ?? []) {
        const info =
          file.endsWith(EXTENSION) && (await readInfo(join(folderOf(game), file)).catch(unlessMissing));
        if (info) saves.push(info);
      }
      return saves;
    },
    delete: (game, name) => rm(fileOf(game, name), { force: true }).catch(explain),
  };
}
