import { describeRenderer } from './renderer.ts';
import type { Environment } from './results-file.ts';

/** Most specific first: each browser's user agent also names those after it. */
const BROWSERS = { Edg: 'Edge', Firefox: 'Firefox', Chrome: 'Chromium', Version: 'Safari' };

/** This page or process, and as much of its machine as it may know. The `versions` are left for the caller. */
export function describeHost(): Environment {
  // Not an import, which would keep this file out of a page.
  const os = globalThis.process?.getBuiltinModule?.('node:os');
  if (os) {
    return {
      host: `Node ${process.versions.node}`,
      software: false,
      cpu: os.cpus()[0]?.model.trim(),
      cores: os.availableParallelism(),
      os: `${os.type()} ${os.arch()}`,
      versions: {},
    };
  }
  const { userAgent, hardwareConcurrency } = navigator;
  const hosts = Object.entries(BROWSERS).flatMap(([token, name]) => {
    const release = new RegExp(`${token}/([\\d.]+)`).exec(userAgent)?.[1];
    return release ? `${name} ${release}` : [];
  });
  return {
    host: hosts[0] ?? userAgent,
    ...(globalThis.document ? describeRenderer() : { software: false }),
    cores: hardwareConcurrency,
    os: /\(([^)]+)\)/.exec(userAgent)?.[1] ?? 'unknown',
    versions: {},
  };
}
