import { installedChromium } from '../benchmarks/harness/node/installed-chromium.ts';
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

/**
 * The path of a Chrome or Chromium to drive: the one `CHROME_PATH` names, else an installed one, else one
 * fetched on first use. Throws when there is none to be had.
 */
export async function findChromium(env: NodeJS.ProcessEnv = process.env): Promise<string> {
  return (await installedChromium(env)) ?? fetchChromium();
}
