import type * as RapierModule from '@dimforge/rapier2d-deterministic-compat';

/** Rapier's classes and functions. All worlds share its one wasm instance. */
export type Rapier = typeof RapierModule;

const INSTALL = 'npm install @dimforge/rapier2d-deterministic-compat@0.20';

let loading: Promise<Rapier> | undefined;

async function start(): Promise<Rapier> {
  let rapier: Rapier;
  try {
    rapier = await import('@dimforge/rapier2d-deterministic-compat');
    // A bundler may put an empty module in the place of an optional package that is missing.
    if (typeof rapier.init !== 'function') throw new Error('the module is empty');
  } catch (cause) {
    throw new Error(
      `Rapier did not load (${cause}). It is an optional package: run "${INSTALL}". If it is installed, check the connection.`,
      { cause },
    );
  }
  try {
    await rapier.init();
  } catch (cause) {
    throw new Error(
      `Rapier did not start (${cause}). Check that any Content Security Policy allows 'wasm-unsafe-eval'; or use planck().`,
      { cause },
    );
  }
  if (rapier.version().startsWith('0.20.')) return rapier;
  throw new Error(`rapier() needs Rapier 0.20, and ${rapier.version()} is installed; run "${INSTALL}".`);
}

/** Fetches and starts Rapier, once: a second `init` that overlaps the first would replace the instance. */
export function loadRapier(): Promise<Rapier> {
  loading ??= start().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
