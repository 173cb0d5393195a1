// Takes the place of `bolide` in the examples that tests open, so that each runs under `checks()`.

import { createRuntime as createPlainRuntime, type Runtime, type RuntimeOptions } from '../../src/index.ts';
import { checks } from '../../systems/checks/index.ts';

export * from '../../src/index.ts';

const checkedGames: Runtime[] = [];
Object.assign(globalThis, { checkedGames });

export async function createRuntime(options: RuntimeOptions = {}): Promise<Runtime> {
  const game = await createPlainRuntime({ ...options, plugins: [checks(), ...(options.plugins ?? [])] });
  checkedGames.push(game);
  return game;
}
