import type { Engine } from 'bolide/physics';

/** What the page's address asks for. */
export interface Address {
  readonly engine: Engine;
  readonly seed: number | undefined;
}

/** Reads `?engine=` and `?seed=`. The first of the engines is the default. */
export function readAddress(engines: readonly Engine[]): Address {
  const query = new URLSearchParams(location.search);
  const name = query.get('engine') || engines[0].name;
  const engine = engines.find((each) => each.name === name.toLowerCase());
  if (!engine) {
    const choices = engines.map((each) => `?engine=${each.name}`).join(' or ');
    throw new Error(`There is no engine "${name}"; use ${choices}.`);
  }
  const seed = query.get('seed');
  if (seed && !Number.isSafeInteger(Number(seed))) {
    throw new Error(`The seed "${seed}" is no whole number; use one such as ?seed=7.`);
  }
  return { engine, seed: seed ? Number(seed) : undefined };
}
