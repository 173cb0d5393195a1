import { describeRenderer } from '../../benchmarks/harness/renderer.ts';
import type { Environment } from '../../benchmarks/harness/results-file.ts';
import { version } from '../../package.json';

const installed = import.meta.glob<string>(
  '../../node_modules/{pixi.js,planck,bitecs,phaser,excalibur,littlejsengine,matter-js,koota,miniplex,@dimforge/rapier2d-simd-compat,@dimforge/rapier2d-deterministic-compat,box2d3-wasm}/package.json',
  { import: 'version', eager: true, exhaustive: true },
);
/** Most specific first: each browser's user agent also names those after it. */
const BROWSERS = { Edg: 'Edge', Firefox: 'Firefox', Chrome: 'Chromium', Version: 'Safari' };

/** As much of this device as a page may know. */
export function describeDevice(): Environment {
  const { userAgent, hardwareConcurrency } = navigator;
  const hosts = Object.entries(BROWSERS).flatMap(([token, name]) => {
    const release = new RegExp(`${token}/([\\d.]+)`).exec(userAgent)?.[1];
    return release ? `${name} ${release}` : [];
  });
  const versions = Object.entries(installed).map(([file, release]) => [
    file.replace(/^.*node_modules\/|\/package\.json$/g, ''),
    release,
  ]);
  return {
    host: hosts[0] ?? userAgent,
    ...describeRenderer(),
    cores: hardwareConcurrency,
    os: /\(([^)]+)\)/.exec(userAgent)?.[1] ?? 'unknown',
    versions: { bolide: version, ...Object.fromEntries(versions) },
  };
}
