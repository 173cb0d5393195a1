import manifest from '../package.json' with { type: 'json' };

/** The source file behind each public import path: `bolide/motion` is `systems/motion/index.ts`. */
export const entryPoints: ReadonlyMap<string, string> = new Map(
  Object.entries(manifest.exports)
    .filter(([, file]) => file.endsWith('.js'))
    .map(([path, file]) => [manifest.name + path.slice(1), file.replace(/^\.\/dist\/(.+)\.js$/, '$1.ts')]),
);
