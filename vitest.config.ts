import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium, SOFTWARE_WEBGL, SOFTWARE_WEBGPU } from './scripts/find-chromium.ts';
import site from './vite.config.ts';

// Each run has its own cache, so several can go at once.
const cacheDir = mkdtempSync(join(tmpdir(), 'bolide-vitest-'));
process.once('exit', () => rmSync(cacheDir, { recursive: true, force: true }));

const shared = { root: import.meta.dirname, cacheDir, resolve: site.resolve };
// The site has tools and a command of its own: `npm run test:site`.
const elsewhere = ['**/node_modules/**', 'dist/**', 'site/**'];
// This template is whole only in a new game, where tests/package runs its tests.
const overlay = 'cli/template/platformer/**';
const strict = ['tests/support/fail-on-unread-errors.ts'];
// A process for each file would take about as long as the tests do.
const sharedWorker = {
  isolate: false,
  restoreMocks: true,
  setupFiles: [...strict, 'tests/support/fresh-modules.ts'],
};
// These get a process of their own, where the garbage of other files cannot hide a leak.
const weighTheHeap = ['tests/physics/swaps.test.ts', 'tests/soak/long-play.test.ts'];
// Files run side by side, so whatever a test waits for may be slow to come.
const patient = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000 } } };

export default defineConfig({
  test: {
    // The default leaves a core free, which on two cores is half of them.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        ...shared,
        test: {
          name: 'node',
          include: ['**/*.test.ts'],
          exclude: [...elsewhere, overlay, '**/*.browser.test.ts', '**/*.e2e.test.ts', ...weighTheHeap],
          ...sharedWorker,
          ...patient,
        },
      },
      { ...shared, test: { name: 'heap', include: weighTheHeap, setupFiles: strict, ...patient } },
      {
        ...shared,
        optimizeDeps: { include: [...(site.optimizeDeps?.include ?? []), 'fast-check'] },
        test: {
          name: 'browser',
          include: ['**/*.browser.test.ts'],
          exclude: elsewhere,
          setupFiles: strict,
          ...patient,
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
          ...sharedWorker,
          ...patient,
          // Installing the package.
          hookTimeout: 400_000,
        },
      },
    ],
  },
});
