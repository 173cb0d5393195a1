import { definePlugin, type Plugin } from 'bolide';
import type { Engine, Physics } from 'bolide/physics';
import type { PhysicsOverlay } from 'bolide/physics-overlay';
import type { Replay } from 'bolide/replay';
import { attempt, show } from './page.ts';

/** E changes to the next physics engine in mid-flight, and O shows what it sees. */
export const engineKeys = (engines: readonly Engine[]): Plugin =>
  definePlugin({
    name: 'engineKeys',
    setup({ requirePlugin, addSystem, signal }) {
      const physics = requirePlugin<Physics>('physics');
      const overlay = requirePlugin<PhysicsOverlay>('physicsOverlay');
      const replay = requirePlugin<Replay>('replay');
      const showEngine = (): void => show('engine', physics.engine.name);

      const press = ({ code, repeat }: KeyboardEvent): void => {
        if (repeat) return;
        if (code === 'KeyO') overlay.enabled = !overlay.enabled;
        if (code !== 'KeyE' || replay.playback) return;
        const next = engines[(engines.indexOf(physics.engine) + 1) % engines.length];
        attempt(() => physics.swap(next).then(showEngine));
      };
      addEventListener('keydown', press, { signal });
      // A replay or a rewind can change the engine too.
      addSystem({ name: 'engine name', frame: showEngine });
    },
  });
