import { createRuntime } from 'bolide';
import { simulation } from './sim/index.ts';
import { view } from './view/index.ts';

// When a file is saved, Vite runs this module again. The old game is destroyed first, even if it is still starting.
const lifetime = new AbortController();
import.meta.hot?.accept();
import.meta.hot?.dispose(() => lifetime.abort());

try {
  const game = await createRuntime({
    seed: Date.now() % 2 ** 32,
    plugins: [...simulation(), ...view()],
    signal: lifetime.signal,
  });
  game.start();
} catch (error) {
  if (!lifetime.signal.aborted) throw error;
}
