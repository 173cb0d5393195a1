// Builds and runs the code of docs/embedding.md. The recipe for a frame is tested with `bolide new`, in tests/package.
import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { countPixels } from '../../tests/support/pixels.ts';
import { repository, ScratchFolder } from '../../tests/support/scratch-folder.ts';
import examples from '../../vite.config.ts';
import { open } from './open-site.ts';

const recipes = readFileSync(join(repository, 'docs/embedding.md'), 'utf8');
const block = (language) => new RegExp(`\`\`\`${language}\\r?\\n(.*?)\`\`\``, 's').exec(recipes)[1];
const isOrange = (r, g, b) => r === 255 && g === 136 && b === 0;

async function serve(app) {
  onTestFinished(() => app.remove());
  const config = {
    configFile: false,
    root: app.path,
    logLevel: 'error',
    resolve: examples.resolve,
    // StrictMode runs effects twice only in React's development build.
    define: { 'process.env.NODE_ENV': '"development"' },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  onTestFinished(() => server.close());
  return server.resolvedUrls.local[0];
}

const APP = `
import { StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Game } from './game.tsx';

function App() {
  const [isShown, setShown] = useState(true);
  const [paused, setPaused] = useState(false);
  useEffect(() => void (document.title += '+'), []);
  return <>
    <button onClick={() => setShown(!isShown)}>Show</button>
    <button onClick={() => setPaused(!paused)}>Pause</button>
    {isShown && <Game paused={paused} />}
  </>;
}
createRoot(document.body.appendChild(document.createElement('div'))).render(<StrictMode><App /></StrictMode>);`;

/** How many callbacks ask for a frame during one frame. */
const loopsIn = (page) =>
  page.evaluate(async () => {
    const request = requestAnimationFrame;
    let count = 0;
    await new Promise((resolve) => request(resolve));
    window.requestAnimationFrame = (callback) => ++count && request(callback);
    await new Promise((resolve) => request(resolve));
    window.requestAnimationFrame = request;
    return count;
  });

test('in React with StrictMode, a game has one canvas, follows a prop, and leaves nothing when it is unmounted', async () => {
  const app = new ScratchFolder({
    'index.html': '<body><script type="module" src="./main.tsx"></script>',
    'main.tsx': APP,
    'game.tsx': block('tsx'),
    'tsconfig.json': JSON.stringify({
      extends: join(repository, 'tsconfig.json'),
      compilerOptions: { jsx: 'react-jsx', types: [] },
      include: ['game.tsx'],
    }),
  });
  symlinkSync(join(repository, 'site/node_modules'), join(app.path, 'node_modules'), 'junction');
  execFileSync(process.execPath, [join(repository, 'node_modules/typescript/bin/tsc'), '-p', app.path], {
    stdio: 'inherit',
  });
  const { page, errors } = await open(await serve(app));
  const press = (name) => page.getByRole('button', { name }).click();

  await page.getByText(/Turns: [1-9]/).waitFor();
  expect([await page.title(), await page.locator('canvas').count()]).toEqual(['++', 1]);
  expect(await countPixels(page, isOrange)).toBeGreaterThan(5000);
  const loops = await loopsIn(page);

  // Some of these games are unmounted while they are still starting.
  for (let times = 0; times < 6; times++) await press('Show');
  await page.getByText(/Turns: [1-9]/).waitFor();
  expect([await page.locator('canvas').count(), await loopsIn(page)]).toEqual([1, loops]);

  await press('Pause');
  await loopsIn(page);
  const still = await page.locator('canvas').screenshot();
  await loopsIn(page);
  expect(still.equals(await page.locator('canvas').screenshot())).toBe(true);

  await press('Show');
  await expect.poll(() => loopsIn(page)).toBe(0);
  expect(errors).toEqual([]);
});

test('in a long page, the game has the arrow keys only while it has the focus', async () => {
  const app = new ScratchFolder({
    'index.html': `<body style="height: 3000px">${block('html')}<script type="module" src="./main.ts"></script>`,
    'main.ts': block('ts'),
  });
  const { page, errors } = await open(await serve(app));
  const top = async () => {
    const { data, width } = PNG.sync.read(await page.locator('canvas').screenshot());
    return Math.floor(
      data.findIndex((_, at) => at % 4 === 0 && isOrange(data[at], data[at + 1], data[at + 2])) / 4 / width,
    );
  };
  const scrolled = () => page.evaluate(() => scrollY);
  await expect.poll(top).toBeGreaterThan(0);
  const start = await top();

  await page.keyboard.press('ArrowDown', { delay: 200 });
  await expect.poll(scrolled).toBe(40);
  await page.evaluate(() => scrollTo(0, 0));
  await page.getByLabel('Notes').pressSequentially('a b');
  await page.keyboard.press('ArrowDown', { delay: 200 });
  await page.getByLabel('Speed').press('Home');
  await page.locator('canvas').click();
  await page.keyboard.press('ArrowDown', { delay: 200 });
  expect([await page.getByLabel('Notes').inputValue(), await top(), await scrolled()]).toEqual([
    'a b',
    start,
    0,
  ]);

  await page.getByLabel('Speed').press('End');
  await page.locator('canvas').click();
  await page.keyboard.down('ArrowDown');
  await expect.poll(top).toBeGreaterThan(250);
  expect([await scrolled(), errors]).toEqual([0, []]);
});
