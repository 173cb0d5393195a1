import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { SAVED_FORMS } from '../support/saved-forms.ts';
import { repository } from '../support/scratch-folder.ts';
import { FLAT_FILES, svgFile } from '../support/svg-files.ts';

const LIVELY = svgFile(
  `<style>@import "/leak/sheet";</style><script>fetch('/leak/script')</script>
  <image href="/leak/image" width="9" height="9" onerror="fetch('/leak/handler')"/><use href="/leak/use#a"/>
  <foreignObject width="9" height="9"><img xmlns="http://www.w3.org/1999/xhtml" src="/leak/html"/></foreignObject>
  <circle r="9" fill="red"><set attributeName="r" to="20"/></circle>`,
);

test('a file from a server runs no script and fetches nothing, an odd name is found, and a missing one is named', async () => {
  const { output } = (await build({
    configFile: join(repository, 'vite.config.ts'),
    logLevel: 'error',
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: join(import.meta.dirname, 'page.ts'), output: { codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput;
  const files: Partial<Record<string, [type: string, body: string | Uint8Array]>> = {
    '/': ['text/html', '<!doctype html><body><script type="module" src="page.js"></script>'],
    '/page.js': ['text/javascript', output[0].code],
    '/LIVELY.SVG': ['image/svg+xml', LIVELY],
    [encodeURI('/Café noir.SVG')]: [
      'image/svg+xml',
      SAVED_FORMS['UTF-16 and CRLF'].save(FLAT_FILES['concave polygon']),
    ],
  };
  const requests: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    requests.push(url);
    const [type = 'text/plain', body] = files[url.split('?')[0]] ?? [];
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void server.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const leaks = () => requests.filter((url) => url.startsWith('/leak'));

  const { page, errors } = await openPage(
    browser,
    `${site}?file=LIVELY.SVG&file=./LIVELY.SVG&file=gone.svg&file=/&file=Café noir.SVG`,
  );
  await page.waitForFunction(() => document.title);
  await page.waitForLoadState('networkidle');
  const [lively, , gone, fallback, odd] = JSON.parse(await page.title());
  expect(leaks()).toEqual([]);
  expect(requests.filter((url) => url === '/LIVELY.SVG')).toHaveLength(1);
  expect(lively.route).toBe('raster');
  expect(lively.omitted.join()).toMatch(/sheet.*scripts.*image.*use.*html.*animation/);
  expect(gone.reason).toMatch(/"gone.svg".*404/);
  expect(fallback.reason).toMatch(/HTML page/);
  expect(odd.route).toMatch(/^(vector|raster)$/);
  expect(errors).toEqual([expect.stringMatching(/404.*gone\.svg/)]);

  // Opened as a page, the same file does both.
  await (await browser.newPage()).goto(`${site}LIVELY.SVG`);
  await expect.poll(leaks).toEqual(expect.arrayContaining(['/leak/script', '/leak/image']));
});
