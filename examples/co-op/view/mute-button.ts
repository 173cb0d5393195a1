import type { System } from 'bolide';
import { element } from '../../asteroids/view/page.ts';
import { recall, remember } from '../../asteroids/view/storage.ts';
import type { Game } from './game.ts';

/** Works the mute button, by click, key or gamepad. The setting is shared with the single-player game. */
export function muteButton({ audio, input }: Game): System {
  const button = element('mute', HTMLElement);
  const setMuted = (muted: boolean): void => {
    audio.muted = muted;
    button.ariaPressed = `${muted}`;
  };
  setMuted(recall('muted') === true);
  button.onclick = () => {
    setMuted(!audio.muted);
    remember('muted', audio.muted);
  };
  return {
    name: 'mute button',
    frame() {
      if (input.menu.mute.pressed) button.click();
    },
  };
}
