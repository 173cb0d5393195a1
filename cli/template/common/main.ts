import { createRuntime } from 'bolide';
import { checks } from 'bolide/checks';
import { simulation } from './sim/index.ts';
import { drawing, view } from './view/index.ts';

// When a file is saved, Vite runs this module again. The old game is destroyed first, even if it is still starting.
const lifetime = new AbortController();
import.meta.hot?.accept();
import.meta.hot?.dispose(() => lifetime.abort());

// Warns on the console of mistakes that would do nothing in silence. `npm run build` leaves it out.
const development = import.meta.env.DEV ? [checks()] : [];

try {
  const game = await createRuntime({
    seed: Date.now() % 2 ** 32,
    plugins: [...development, ...drawing(), ...simulation(), ...view()],
    signal: lifetime.signal,
  });
  game.start();
} catch (error) {
  if (!lifetime.signal.aborted) throw error;
}
