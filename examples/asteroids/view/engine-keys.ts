import { definePlugin, type Plugin } from 'bolide';
import type { Engine, Physics } from 'bolide/physics';
import type { PhysicsOverlay } from 'bolide/physics-overlay';
import { show } from './hud.ts';

/** E changes to the next physics engine in mid-flight, and O shows what it sees. */
export const engineKeys = (engines: readonly Engine[]): Plugin =>
  definePlugin({
    name: 'engineKeys',
    setup({ requirePlugin, signal }) {
      const physics = requirePlugin<Physics>('physics');
      const overlay = requirePlugin<PhysicsOverlay>('physicsOverlay');
      const showEngine = (): void => show('engine', physics.engine.name);

      const press = ({ code, repeat }: KeyboardEvent): void => {
        if (repeat) return;
        if (code === 'KeyO') overlay.enabled = !overlay.enabled;
        if (code !== 'KeyE') return;
        const next = engines[(engines.indexOf(physics.engine) + 1) % engines.length];
        physics.swap(next).then(showEngine, () => show('engine', `${next.name} did not load`));
      };
      addEventListener('keydown', press, { signal });
      showEngine();
    },
  });
