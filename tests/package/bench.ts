import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository, type ScratchFolder } from '../support/scratch-folder.ts';
import { node } from './installed-app.ts';

/** Tests `bolide bench` in an app that has installed the package. It leaves Vite installed there. */
export function testBench(app: () => ScratchFolder): void {
  const bench = (...args: string[]) =>
    node(app().path, 'node_modules/bolide/dist/cli/main.js', 'bench', 'balls.bench.ts', ...args);

  test('bolide bench asks for the tools that it lacks, and with Vite runs a scene on both engines', async () => {
    await expect(bench()).rejects.toThrow('npm install --save-dev vite');
    symlinkSync(join(repository, 'node_modules/vite'), join(app().path, 'node_modules/vite'), 'junction');
    await expect(bench('--browser')).rejects.toThrow('npm install --save-dev playwright-core');
    const printed = await bench('--runs', '1', '--frames', '3', '--warm-up', '1');
    expect(printed).toMatch(/entities moved\n +box2d .* 20\n +planck .* 20\n/);
  });

  test("the package holds the benchmark tool, and not Bolide's own suite", () => {
    const shipped = readdirSync(join(app().path, 'node_modules/bolide/dist/benchmarks'));
    expect(shipped.sort()).toEqual(['harness', 'index.d.ts', 'index.js', 'page', 'report']);
  });
}
