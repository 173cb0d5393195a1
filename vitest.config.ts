import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium, SOFTWARE_WEBGL, SOFTWARE_WEBGPU } from './scripts/find-chromium.ts';
import site from './vite.config.ts';

// Each run has its own cache, so several can go at once.
const cacheDir = mkdtempSync(join(tmpdir(), 'bolide-vitest-'));
process.once('exit', () => rmSync(cacheDir, { recursive: true, force: true }));

const shared = { root: import.meta.dirname, cacheDir, resolve: site.resolve };
const generated = ['**/node_modules/**', 'dist/**'];

export default defineConfig({
  test: {
    projects: [
      {
        ...shared,
        test: {
          name: 'node',
          include: ['**/*.test.ts'],
          exclude: [...generated, '**/*.browser.test.ts', '**/*.e2e.test.ts'],
          testTimeout: 60_000,
        },
      },
      {
        ...shared,
        optimizeDeps: { include: [...(site.optimizeDeps?.include ?? []), 'fast-check'] },
        test: {
          name: 'browser',
          include: ['**/*.browser.test.ts'],
          exclude: generated,
          testTimeout: 60_000,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            api: { host: '127.0.0.1' },
            viewport: { width: 1024, height: 768 },
            instances: [{ browser: 'chromium' }],
            provider: playwright({
              launchOptions: {
                executablePath: await findChromium(),
                args: [...SOFTWARE_WEBGL, ...SOFTWARE_WEBGPU],
              },
            }),
          },
        },
      },
      {
        ...shared,
        test: {
          name: 'e2e',
          include: ['tests/**/*.e2e.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 300_000,
          // These drive a game in real time, so they wait until the other tests have left the CPU.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
