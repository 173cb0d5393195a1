import { chromium } from 'playwright';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findChromium, SOFTWARE_WEBGL, SOFTWARE_WEBGPU } from '../../scripts/find-chromium.ts';
import { openPage } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';

const site = await serveSite('webgpu');
afterAll(() => site.close());

test.each([
  ['WebGL', [], false],
  ['WebGPU', SOFTWARE_WEBGPU, true],
])('a built game starts on %s, and only WebGPU downloads the code for it', async (api, flags, isFetched) => {
  const args = [...SOFTWARE_WEBGL, ...flags];
  const browser = await chromium.launch({ executablePath: await findChromium(), args });
  onTestFinished(() => browser.close());
  const { page, errors } = await openPage(browser, `${site.url}webgpu/`);
  await expect.poll(() => page.textContent('output'), { timeout: 30_000 }).toBe(api);
  const code = await page.evaluate(async () => {
    const urls = performance.getEntriesByType('resource').map(({ name }) => name);
    return (await Promise.all(urls.map(async (url) => (await fetch(url)).text()))).join('');
  });
  // Bolide's WGSL, and Pixi's renderer.
  const marks = ['fn shapeCorner', 'fn poseAt', 'createRenderPipeline('];
  expect(marks.filter((mark) => code.includes(mark))).toEqual(isFetched ? marks : []);
  expect(errors).toEqual([]);
});
