// What the tests of real storage put into a page, as the global `saving`.

import { createRandom, createRuntime, defineResource } from '../../src/index.ts';
import { type SaveStore, saves } from '../../systems/saves/index.ts';

export { downloadFile, httpStore, pickFile } from '../../systems/saves/index.ts';

const Ballast = defineResource('Ballast', { text: '' });

/** A game, by default on the browser's store. `swell` adds to its saves about that many bytes, which hardly compress. */
export async function start(name = 'storage', store?: SaveStore) {
  const game = await createRuntime({ name, plugins: [saves({ store })] });
  const swell = (length: number): void => {
    const random = createRandom(length);
    const letters = Array.from({ length }, () => String.fromCharCode(random.between(40, 90)));
    game.world.resource(Ballast).text = letters.join('');
  };
  return { game, swell };
}
