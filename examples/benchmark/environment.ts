import { describeHost } from '../../benchmarks/harness/describe-host.ts';
import type { Environment } from '../../benchmarks/harness/results-file.ts';
import { version } from '../../package.json';

const installed = import.meta.glob<string>(
  '../../node_modules/{pixi.js,planck,bitecs,phaser,excalibur,littlejsengine,matter-js,koota,miniplex,@dimforge/rapier2d-simd-compat,@dimforge/rapier2d-deterministic-compat,box2d3-wasm}/package.json',
  { import: 'version', eager: true, exhaustive: true },
);

/** As much of this device as a page may know. */
export function describeDevice(): Environment {
  const versions = Object.entries(installed).map(([file, release]) => [
    file.replace(/^.*node_modules\/|\/package\.json$/g, ''),
    release,
  ]);
  return { ...describeHost(), versions: { bolide: version, ...Object.fromEntries(versions) } };
}
