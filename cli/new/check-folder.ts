import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, resolve } from 'node:path';

/** What a fresh repository or a file browser leaves in a folder that its owner thinks of as empty. */
const HARMLESS = /^(\..*|licen[cs]e(\.\w+)?|thumbs\.db|desktop\.ini)$/i;
const MAX_NAME_BYTES = 255;

/** The absolute path of a folder that a game can be written to and run from. Throws if `given` is not one. */
export function checkFolder(given: string): string {
  if (given.trim() === '') throw new Error('The name is empty. Give one, as in: bolide new my-game');
  const folder = resolve(given);
  checkName(basename(folder));

  // Vite takes the first four for parts of a URL or a pattern, and npm puts the folder on the PATH.
  const awkward = [...'#?%*', delimiter].find((character) => folder.includes(character));
  if (awkward) {
    throw new Error(
      `Vite and npm cannot run in ${folder}, because of the "${awkward}". Choose a path without it.`,
    );
  }

  let nearest = folder;
  while (!isTaken(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  if (!existsSync(nearest) || !statSync(nearest).isDirectory()) {
    throw new Error(`${nearest} is not a folder. Choose another name.`);
  }
  const [first, ...others] =
    nearest === folder ? readdirSync(folder).filter((name) => !HARMLESS.test(name)) : [];
  if (first) {
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    throw new Error(`${folder} already holds ${first}${more}. Choose a new or empty folder.`);
  }
  return folder;
}

/** Holds every system to the rules of Windows too, so that the game can be cloned anywhere. */
function checkName(name: string): void {
  const refuse = (reason: string): never => {
    throw new Error(
      `${JSON.stringify(name.slice(0, 60))} cannot name a game: ${reason}. Choose another name.`,
    );
  };
  const forbidden = /[<>:"|\\\p{Cc}]/u.exec(name);
  if (forbidden) refuse(`not every system allows ${JSON.stringify(forbidden[0])} in a folder's name`);
  if (/[. ]$/.test(name)) refuse('Windows drops a dot or space at the end');
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name)) refuse('Windows reserves it');
  if (name.toLowerCase() === 'node_modules') refuse('npm reserves it');
  if (Buffer.byteLength(name) > MAX_NAME_BYTES) refuse(`it is longer than ${MAX_NAME_BYTES} bytes`);
}

/** Unlike `existsSync`, true for a link that leads nowhere. */
function isTaken(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}
