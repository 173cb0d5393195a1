import { Sleeping } from '../../../components/index.ts';
import type { Runtime } from '../../../src/index.ts';
import { diffSaves, type SaveDifference } from '../../../src/save-json/index.ts';
import type { Desync } from '../client/controller.ts';

/** The first difference in the simulation between two saves. Their names and versions do not count. */
export function firstDifference(
  first: Uint8Array,
  second: Uint8Array,
  labels: readonly [string, string],
): SaveDifference | undefined {
  const differences = diffSaves(first, second, { hashedOnly: true, limit: 16, labels }).filter(
    ({ kind, field }) => kind !== 'game' || (field !== 'name' && field !== 'version'),
  );
  // Nearly any difference soon reaches the random generator, or wakes a body, and those then say little.
  return differences.find(({ kind, name }) => kind !== 'game' && name !== Sleeping.name) ?? differences[0];
}

/** Compares a client with the host's save of the same step. */
export function describeDesync(game: Runtime, hostSave: Uint8Array, tick: number): Desync {
  const difference = firstDifference(hostSave, game.save(), ['the host', 'this client']);
  const found = difference
    ? `At tick ${game.tick}, the first difference was ${difference.message}.`
    : `By tick ${game.tick} the difference had gone.`;
  return {
    tick,
    field: difference && ([difference.name, difference.field].filter(Boolean).join('.') || difference.kind),
    entity: difference?.entity,
    message:
      `This client differed from the host at tick ${tick}, and has been reloaded. ${found} ` +
      'Check that both run the same plugins and that only steps change the simulation; syncTest() finds a system that keeps state of its own.',
  };
}
