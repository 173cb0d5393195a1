import { checkRange } from '../../src/plugin-kit/index.ts';

/** Which files `pickFile` takes. */
export interface PickFileOptions {
  /** The extensions that the dialog offers, such as `'.save,.json'`. The player can still choose any file. */
  readonly accept?: string;
  /** A larger file is refused without being read. The default is 1 GiB, the limit of a save. */
  readonly maxBytes?: number;
}

/** A file that the player chose. */
export interface PickedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Asks the player for a file, and gives undefined if they cancel. Call it from a click or a key press. */
export async function pickFile(options: PickFileOptions = {}): Promise<PickedFile | undefined> {
  const { accept = '', maxBytes = 2 ** 30 } = options;
  if (typeof document === 'undefined') {
    throw new Error('pickFile needs a page; in Node, use readFile from node:fs.');
  }
  checkRange('pickFile() maxBytes', Number(maxBytes), 0, Infinity);
  // The browser would show nothing and say nothing, and the promise would never settle.
  if (navigator.userActivation?.isActive === false) {
    throw new Error(
      'The browser opens a file dialog only when asked; call pickFile from a click or a key press.',
    );
  }
  const file = await showDialog(accept);
  if (!file) return undefined;
  if (file.size > maxBytes) {
    throw new RangeError(
      `"${file.name}" has ${file.size} bytes, over the limit of ${maxBytes}; check that it is the right file.`,
    );
  }
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

function showDialog(accept: string): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, hidden: true });
  // In the page, it cannot be collected while its dialog is open.
  document.body.append(input);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      input.remove();
      resolve(input.files?.[0]);
    };
    input.click();
  });
}
