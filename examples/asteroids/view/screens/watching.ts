import { defineScene, type Scene } from 'bolide/scenes';
import { attempt, tell } from '../messages.ts';
import { element, show } from '../page.ts';
import type { Game } from './game.ts';

const SPEEDS = [1, 2, 4, 0.5];

/** The bar that pauses, speeds up and seeks the replay that is playing. Leaving it closes the replay. */
export const watchingScreen = ({ replay }: Game): Scene =>
  defineScene({
    name: 'watching',
    local: true,
    // The playback has the clock.
    holds: false,
    setup({ scenes, signal, addSystem, onDestroy }) {
      const { playback } = replay;
      if (!playback) throw new Error('No replay is playing.');
      onDestroy(() => playback.close());

      const on = (id: string, type: string, action: () => unknown): void =>
        element(id, HTMLElement).addEventListener(type, () => attempt(action), { signal });
      const slider = Object.assign(element('seek', HTMLInputElement), {
        min: playback.start,
        max: playback.end,
      });
      on('seek', 'input', () => playback.seek(slider.valueAsNumber));
      on('speed', 'click', () => {
        playback.speed = SPEEDS[(SPEEDS.indexOf(playback.speed) + 1) % SPEEDS.length];
      });
      on('hold', 'click', () => {
        playback.paused = !playback.paused && !playback.isEnded;
        return playback.isEnded && playback.seek(playback.start);
      });

      let hasWarned = false;
      addSystem({
        name: 'replay bar',
        frame() {
          if (replay.playback !== playback) return scenes.leave();
          if (!playback.isSeeking) slider.valueAsNumber = playback.tick;
          show('hold', playback.isEnded ? 'Again' : playback.paused ? 'Play' : 'Pause');
          show('speed', `${playback.speed}×`);
          if (!playback.divergence || hasWarned) return;
          hasWarned = true;
          tell(`This replay goes its own way from tick ${playback.divergence.tick}.`);
        },
      });
    },
  });
