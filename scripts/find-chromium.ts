import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';
import { fetchChromium } from './fetch-chromium.ts';

/** Flags that make Chromium run WebGL on the CPU, so that every machine draws the same pixels. */
export const SOFTWARE_WEBGL: readonly string[] = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

/** Flags that give Chromium a WebGPU adapter on the CPU. */
export const SOFTWARE_WEBGPU: readonly string[] = [
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
];

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'];

/**
 * The path of a Chrome or Chromium to drive: the one `CHROME_PATH` names, else an installed one, else one
 * fetched on first use. Throws when there is none to be had.
 */
export async function findChromium(env: NodeJS.ProcessEnv = process.env): Promise<string> {
  const chosen = env.CHROME_PATH;
  if (!chosen) return installPlaces(env).find(isProgram) ?? fetchChromium();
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
    chromium.executablePath(),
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
