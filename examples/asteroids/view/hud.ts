import { definePlugin } from 'bolide';
import { Match } from '../sim/index.ts';
import { show } from './page.ts';

/** Keeps the page's score, lives and wave current. */
export const hud = definePlugin({
  name: 'hud',
  setup({ world, addSystem }) {
    const match = world.resource(Match);
    addSystem({
      name: 'hud',
      frame() {
        show('score', `${match.score}`);
        show('lives', '▲'.repeat(match.lives));
        show('wave', `Wave ${match.wave}`);
        show('notice', match.lives === 0 ? 'Game over. Press Enter.' : '');
      },
    });
  },
});
