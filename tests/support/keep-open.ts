import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ScratchFolder } from './scratch-folder.ts';

/** Runs a browser, in a fresh home folder that has `files`, until a promise settles. Returns its result. */
export async function keepOpen({ name, program, args, files = {}, env = {}, seconds }, outcome) {
  const home = new ScratchFolder(files);
  const browser = spawn(program, args(home.path), {
    env: { ...process.env, HOME: home.path, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: seconds * 1000,
  });
  let log = '';
  browser.stderr.on('data', (text) => {
    log += text;
  });
  const ended = once(browser, 'close');
  try {
    const result = await Promise.race([outcome, ended.then(() => undefined)]);
    if (result) return result;
    throw new Error(`${name} ended, or took over ${seconds} s, with no result.\n${log}`);
  } finally {
    browser.kill();
    await ended.finally(() => home.remove());
  }
}
