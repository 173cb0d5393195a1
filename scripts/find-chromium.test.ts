import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ScratchFolder } from '../tests/support/scratch-folder.ts';
import { findChromium } from './find-chromium.ts';

const name = process.platform === 'win32' ? 'chromium.exe' : 'chromium';
const folder = new ScratchFolder({ [name]: '', 'my browser': '' });
const [onPath, chosen] = [join(folder.path, name), join(folder.path, 'my browser')];
for (const program of [onPath, chosen]) chmodSync(program, 0o755);
afterAll(() => folder.remove());

test('a browser on the PATH is found', async () => {
  expect(await findChromium({ PATH: folder.path })).toBe(onPath);
});

test('CHROME_PATH wins over an installed browser', async () => {
  expect(await findChromium({ PATH: folder.path, CHROME_PATH: chosen })).toBe(chosen);
});

test('a CHROME_PATH that names no program is an error, even when a browser is installed', async () => {
  await expect(findChromium({ PATH: folder.path, CHROME_PATH: folder.path })).rejects.toThrow(
    'not a program',
  );
});
