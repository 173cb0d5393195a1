import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** The fields of Bolide's package.json that the command reads. */
interface Manifest {
  readonly version: string;
  readonly files: readonly string[];
  readonly engines: Readonly<Record<string, string>>;
  readonly dependencies: Readonly<Record<string, string>>;
  readonly peerDependencies: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

// A package's own name leads to itself, from the source and from dist/ alike.
const require = createRequire(import.meta.url);

/** The folder of the Bolide that is running. */
export const ownFolder: string = dirname(require.resolve('bolide/package.json'));

/** Its package.json. */
export const ownManifest: Manifest = require('bolide/package.json');
