import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['firefox-esr', 'firefox', 'firefox.exe'];

/** The path of a Firefox: the one `FIREFOX_PATH` names, else an installed one. Throws when there is none. */
export function findFirefox(env: NodeJS.ProcessEnv = process.env): string {
  const folders = [
    ...(env.PATH ?? '').split(delimiter),
    '/Applications/Firefox.app/Contents/MacOS',
    env.PROGRAMFILES && join(env.PROGRAMFILES, 'Mozilla Firefox'),
  ];
  const places = env.FIREFOX_PATH
    ? [env.FIREFOX_PATH]
    : COMMANDS.flatMap((command) => folders.flatMap((folder) => (folder ? join(folder, command) : [])));
  const found = places.find((place) => existsSync(place));
  if (found) return found;
  throw new Error(
    `No Firefox was found${env.FIREFOX_PATH ? ` at "${env.FIREFOX_PATH}"` : ''}. ` +
      'Install it (on Debian, apt-get install firefox-esr), or point FIREFOX_PATH at its executable.',
  );
}
