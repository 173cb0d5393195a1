import { type PluginContext, Priority } from '../../src/index.ts';
import type { ReplayApi, RewindApi } from '../replay/index.ts';
import type { Group } from './mixer.ts';
import type { Output } from './output.ts';
import type { Hearing } from './voices.ts';

/** Milliseconds between looks at a game that may be getting no frames. */
const WATCH_INTERVAL = 100;

/** Follows the game and the page, and calls `update` every frame and a few times a second besides. */
export function watchHearing(
  plugin: PluginContext,
  output: Output,
  master: Group,
  update: () => void,
): Hearing {
  const { game, ticker, findPlugin } = plugin;
  /** Whether the last frame came from a driver. A game that is run by hand does not count as stopped. */
  let wasRunning = false;
  if (output.context) {
    plugin.addSystem({
      name: 'audio',
      // After drawing, so that sounds are panned through this frame's camera.
      priority: Priority.UTILITY - 1,
      frame() {
        wasRunning = game.isRunning;
        update();
      },
    });
    const timer = setInterval(() => {
      // A gamepad's button can count as a gesture, but sends no event.
      if (!output.isWaking) output.wake();
      update();
    }, WATCH_INTERVAL);
    plugin.onDestroy(() => clearInterval(timer));
  }
  return {
    get isSilenced() {
      if (output.isHidden || (output.isLocked && !output.isWaking)) return true;
      return Boolean(
        findPlugin<ReplayApi>('replay')?.playback?.isSeeking || findPlugin<RewindApi>('rewind')?.active,
      );
    },
    get isLocked() {
      return output.isLocked;
    },
    get isGamePaused() {
      return ticker.paused || ticker.speed === 0 || (wasRunning && !game.isRunning);
    },
    get isAudioPaused() {
      return master.paused;
    },
  };
}
