// What the tests of real storage put into a page, as the global `saving`.

import { createRandom, createRuntime, defineResource } from '../../src/index.ts';
import { saves } from '../../systems/saves/index.ts';

export { downloadFile, pickFile } from '../../systems/saves/index.ts';

const Ballast = defineResource('Ballast', { text: '' });

/** A game on the default store. `swell` adds to its saves about that many bytes, which hardly compress. */
export async function start() {
  const game = await createRuntime({ name: 'storage', plugins: [saves()] });
  const swell = (length: number): void => {
    const random = createRandom(length);
    const letters = Array.from({ length }, () => String.fromCharCode(random.between(40, 90)));
    game.world.resource(Ballast).text = letters.join('');
  };
  return { game, swell };
}
