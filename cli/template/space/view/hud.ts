import type { System, World } from 'bolide';
import { Score } from '../sim/state.ts';

function show(id: string, value: number): void {
  const element = document.getElementById(id);
  if (element && element.textContent !== String(value)) element.textContent = String(value);
}

/** Keeps the numbers in index.html current. */
export function hud(world: World): System {
  return {
    name: 'hud',
    frame() {
      const { stars, best } = world.resource(Score);
      show('score', stars);
      show('best', best);
    },
  };
}
