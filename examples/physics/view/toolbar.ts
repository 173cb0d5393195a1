import type { Command } from 'bolide';
import { OVERLAY_COLORS } from 'bolide/physics-overlay';
import { Build, SCENE_NAMES } from '../sim/index.ts';
import { element, showError } from './page.ts';
import type { Side } from './side.ts';

/** Makes a button for each scene, and builds the scene that the address names, or else the first. */
export function offerScenes(send: (command: Command) => void): void {
  const asked = new URLSearchParams(location.search).get('scene')?.toLowerCase() ?? SCENE_NAMES[0];
  const buttons = SCENE_NAMES.map((scene) => {
    const button = Object.assign(document.createElement('button'), { textContent: scene });
    button.addEventListener('click', () => {
      send(Build({ scene }));
      for (const each of buttons) each.ariaPressed = String(each === button);
      document.body.dataset.scene = scene;
      element('#notice').textContent = '';
      history.replaceState(null, '', `?scene=${scene}`);
    });
    return button;
  });
  element('#scenes').append(...buttons);
  const chosen = buttons.find((button) => button.textContent === asked);
  (chosen ?? buttons[0]).click();
  if (!chosen) showError(`There is no scene "${asked}"; choose from ${SCENE_NAMES.join(', ')}.`);
}

/** Makes the swap button give each side the next one's engine, in mid-motion. */
export function offerSwap(sides: readonly Side[]): void {
  let swaps: Promise<unknown> = Promise.resolve();
  const swap = (): Promise<unknown> =>
    Promise.all(
      sides.map(({ physics }, index) => physics.swap(sides[(index + 1) % sides.length].physics.engine)),
    );
  element('#swap').addEventListener('click', () => {
    swaps = swaps.then(swap).catch(showError);
  });
}

/** Makes the overlay button switch the overlays and their legend. */
export function offerOverlay(sides: readonly Side[]): void {
  const [button, legend] = [element('#overlay'), element('#legend')];
  for (const [name, color] of Object.entries(OVERLAY_COLORS)) {
    const item = Object.assign(document.createElement('li'), { textContent: name });
    item.style.color = `#${color.toString(16).padStart(6, '0')}`;
    legend.append(item);
  }
  button.addEventListener('click', () => {
    const on = button.ariaPressed !== 'true';
    for (const side of sides) side.physicsOverlay.enabled = on;
    button.ariaPressed = String(on);
    legend.hidden = !on;
  });
}
