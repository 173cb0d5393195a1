import { chromium } from 'playwright';
import { preview } from 'vite';
import { findChromium, SOFTWARE_WEBGL } from '../../scripts/find-chromium.ts';
import type { Example } from './examples.ts';
import type { Output } from './output.ts';

/** Enough frames of 100 ms for particles to fly and bodies to fall. */
const FRAMES = 16;
const STYLE = 'example-links { visibility: hidden }';

/** Opens each built example in Chromium, and saves its picture for the gallery. */
export async function takePictures(output: Output, examples: readonly Example[]): Promise<void> {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    logLevel: 'error',
    build: { outDir: output.folder },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: [...SOFTWARE_WEBGL, '--disable-gpu-compositing', '--disable-background-networking'],
  });
  try {
    for (const { name, isLarge } of examples) {
      const page = await browser.newPage({
        viewport: isLarge ? { width: 960, height: 600 } : { width: 832, height: 800 },
      });
      // The clock moves only when told to, so a slow machine takes the same picture.
      await page.clock.install({ time: 0 });
      await page.clock.pauseAt(60_000);
      await page.goto(`${server.resolvedUrls?.local[0]}examples/${name}/`, { waitUntil: 'networkidle' });
      for (let frame = 0, tries = 0; frame < FRAMES; tries++) {
        if (tries > 600) throw new Error(`The example ${name} shows no canvas.`);
        await page.clock.fastForward(100);
        if ((await page.locator('canvas').count()) > 0) frame++;
        else await new Promise((resolve) => setTimeout(resolve, 50));
      }
      const clip = (isLarge ? undefined : await page.locator('main').boundingBox()) ?? undefined;
      output.write(
        `pictures/${name}.jpg`,
        await page.screenshot({ type: 'jpeg', quality: 80, clip, style: STYLE }),
      );
      await page.close();
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
