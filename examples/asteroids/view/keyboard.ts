import { definePlugin } from 'bolide';
import { Restart, Steer } from '../sim/index.ts';

const KEYS = {
  left: ['ArrowLeft', 'KeyA'],
  right: ['ArrowRight', 'KeyD'],
  thrust: ['ArrowUp', 'KeyW'],
  fire: ['Space'],
  restart: ['Enter'],
};

/** Turns keys into one command a step. */
export const keyboard = definePlugin({
  name: 'keyboard',
  setup({ game, signal, onDestroy }) {
    const held = new Set<string>();
    // A tap can begin and end between two steps.
    const tapped = new Set<string>();
    const isDown = (keys: string[]): boolean => keys.some((key) => held.has(key) || tapped.has(key));

    const press = (event: KeyboardEvent): void => {
      if (!Object.values(KEYS).flat().includes(event.code)) return;
      event.preventDefault();
      held.add(event.code);
      tapped.add(event.code);
    };
    addEventListener('keydown', press, { signal });
    addEventListener('keyup', ({ code }) => held.delete(code), { signal });
    addEventListener('blur', () => held.clear(), { signal });

    onDestroy(
      game.intercept((commands) => {
        const turn = Number(isDown(KEYS.right)) - Number(isDown(KEYS.left));
        const steer = Steer({ turn, thrust: isDown(KEYS.thrust), fire: isDown(KEYS.fire) });
        const restart = isDown(KEYS.restart) ? [Restart()] : [];
        tapped.clear();
        return [...commands, steer, ...restart];
      }),
    );
  },
});
