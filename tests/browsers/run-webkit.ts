import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { keepOpen } from '../support/keep-open.ts';

/** WebKitGTK's own small browser, which `WEBKIT_PATH` may name. */
function findWebKit(): string {
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => join('/usr/lib', name))];
  const { WEBKIT_PATH } = process.env;
  const places = WEBKIT_PATH
    ? [WEBKIT_PATH]
    : folders.map((folder) => join(folder, 'webkit2gtk-4.1/MiniBrowser'));
  const found = places.find((place) => existsSync(place));
  if (found) return found;
  throw new Error(
    'No WebKit was found. On Debian, apt-get install webkit2gtk-driver; or point WEBKIT_PATH at a MiniBrowser.',
  );
}

/** Keeps a page open in a window of WebKit until a promise settles, and returns its result. */
export const runWebKit = (url, outcome) =>
  keepOpen(
    { name: 'WebKit', program: findWebKit(), args: () => ['--geometry=1000x800', url], seconds: 600 },
    outcome,
  );
