import { createHash, randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isSaveInfo, type SaveInfo, type SaveStore, SaveStoreError, storeFailure } from '../save-store.ts';

// A save is one file: a line of JSON, `{ "format": 1, "info": … }`, and then its bytes. Names are hashed, so
// that none can reach outside the folder, or collide where the file system ignores case.

const FORMAT = 1;
const EXTENSION = '.save';
const NEWLINE = 10;
/** Room for the first line with the longest name. */
const HEAD_BYTES = 2048;
const DRAFT_EXTENSION = '.draft';
/** A younger draft may belong to another process that is still writing it. */
const ABANDONED_AFTER_MS = 10 * 60_000;
/** What Windows answers while a reader, a virus scanner or an indexer has the file open. */
const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];
const BUSY_WAITS_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');
const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function explain(error: unknown): never {
  if (codeOf(error) !== 'ENOSPC' && codeOf(error) !== 'EDQUOT') throw storeFailure(error);
  throw new SaveStoreError('full', 'The disk has no room for the save; free some.', { cause: error });
}

const unlessMissing = (error: unknown): undefined =>
  codeOf(error) === 'ENOENT' ? undefined : explain(error);

async function retryWhileBusy<Result>(action: () => Promise<Result>): Promise<Result> {
  for (const wait of BUSY_WAITS_MS) {
    try {
      return await action();
    } catch (error) {
      if (!BUSY_CODES.includes(codeOf(error) ?? '')) throw error;
      await delay(wait);
    }
  }
  return action();
}

/** Deletes the drafts that a killed process left in a folder. One that cannot be deleted waits for the next call. */
async function clearDrafts(folder: string): Promise<void> {
  const clear = async (path: string): Promise<void> => {
    if (Date.now() - (await stat(path)).mtimeMs > ABANDONED_AFTER_MS) await rm(path);
  };
  const drafts = (await readdir(folder).catch(() => [])).filter((file) => file.endsWith(DRAFT_EXTENSION));
  await Promise.allSettled(drafts.map((file) => clear(join(folder, file))));
}

function infoIn(bytes: Buffer): SaveInfo | undefined {
  try {
    const { format, info } = JSON.parse(bytes.toString('utf8', 0, bytes.indexOf(NEWLINE)));
    return format === FORMAT && isSaveInfo(info) ? info : undefined;
  } catch {
    return undefined;
  }
}

async function readInfo(path: string): Promise<SaveInfo | undefined> {
  const file = await retryWhileBusy(() => open(path));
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
  // All owners' drafts share a folder, so that they are cleared even if their owner never returns.
  const draftFolder = join(folder, 'drafts');
  // Older stores have drafts beside the saves.
  const tidy = (game: string): Promise<unknown> =>
    Promise.all([draftFolder, folderOf(game)].map(clearDrafts));
  return {
    async write(game, info, bytes) {
      const content = Buffer.concat([Buffer.from(`${JSON.stringify({ format: FORMAT, info })}\n`), bytes]);
      const draft = join(draftFolder, randomUUID() + DRAFT_EXTENSION);
      // First, since old drafts may be what fills the disk.
      await tidy(game);
      try {
        for (const each of [draftFolder, folderOf(game)]) await mkdir(each, { recursive: true });
        await writeFile(draft, content, { flush: true });
        await retryWhileBusy(() => rename(draft, fileOf(game, info.name)));
      } catch (error) {
        await rm(draft, { force: true }).catch(() => undefined);
        explain(error);
      }
    },
    async read(game, name) {
      const content = await retryWhileBusy(() => readFile(fileOf(game, name))).catch(unlessMissing);
      if (!content) return undefined;
      if (infoIn(content)) return new Uint8Array(content.subarray(content.indexOf(NEWLINE) + 1));
      throw new SaveStoreError(
        'failed',
        `The file of the save "${name}" is damaged or too new; use another copy.`,
      );
    },
    async list(game) {
      await tidy(game);
      const saves: SaveInfo[] = [];
      for (const file of (await readdir(folderOf(game)).catch(unlessMissing)) ?? []) {
        const info =
          file.endsWith(EXTENSION) && (await readInfo(join(folderOf(game), file)).catch(unlessMissing));
        if (info) saves.push(info);
      }
      return saves;
    },
    delete: (game, name) => retryWhileBusy(() => rm(fileOf(game, name), { force: true })).catch(explain),
  };
}
