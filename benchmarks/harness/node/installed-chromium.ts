import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { loadPlaywright } from './optional-peer.ts';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'];

/** The Chrome or Chromium that `CHROME_PATH` names, else an installed one, if there is any. */
export async function installedChromium(env: NodeJS.ProcessEnv = process.env): Promise<string | undefined> {
  const chosen = env.CHROME_PATH;
  if (!chosen)
    return [...installPlaces(env), (await loadPlaywright()).chromium.executablePath()].find(isProgram);
  if (isProgram(chosen)) return chosen;
  throw new Error(
    `CHROME_PATH is "${chosen}", which is not a program. Point it at a Chrome or Chromium executable, or unset it.`,
  );
}

function installPlaces(env: NodeJS.ProcessEnv): string[] {
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const under = (folders: (string | undefined)[], paths: string[]): string[] =>
    paths.flatMap((path) => folders.flatMap((folder) => (folder ? join(folder, path) : [])));

  return [
    ...under(
      (env.PATH ?? '').split(delimiter),
      COMMANDS.map((command) => command + suffix),
    ),
    ...under(
      ['/Applications', env.HOME && join(env.HOME, 'Applications')],
      ['Google Chrome.app/Contents/MacOS/Google Chrome', 'Chromium.app/Contents/MacOS/Chromium'],
    ),
    ...under(
      [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA],
      ['Google/Chrome/Application/chrome.exe', 'Chromium/Application/chrome.exe'],
    ),
  ];
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
