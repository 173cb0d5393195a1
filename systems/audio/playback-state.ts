import { builtIn } from '../../src/for-plugins.ts';
import type { PluginContext } from '../../src/index.ts';
import type { ReplayApi, RewindApi } from '../replay/index.ts';
import type { Group } from './mixer.ts';
import type { Output } from './output.ts';

/** What decides whether a voice may be heard now. */
export interface PlaybackState {
  /** Nothing is heard: the tab is hidden, the game is seeking or rewinding, or no gesture has been made. */
  readonly isSilenced: boolean;
  /** The context does not run yet, though it may be about to. */
  readonly isLocked: boolean;
  readonly isGamePaused: boolean;
  /** `game.audio.paused`. */
  readonly isAudioPaused: boolean;
}

/** Milliseconds between updates, for a game that is getting no frames. */
const WATCH_INTERVAL = 100;

/** Calls `update` in every frame and on a timer. Returns the function that reads the state. */
export function watchPlayback(
  plugin: PluginContext,
  output: Output,
  master: Group,
  update: () => void,
): () => PlaybackState {
  const { game, ticker, findPlugin } = plugin;
  /** Whether the last frame came from a driver. A game that is run by hand does not count as stopped. */
  let wasRunning = false;
  if (output.context) {
    plugin.addSystem({
      // After drawing, so that sounds are panned through this frame's camera.
      ...builtIn('audio'),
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
  const isTimeJumping = (): boolean =>
    Boolean(findPlugin<ReplayApi>('replay')?.playback?.isSeeking || findPlugin<RewindApi>('rewind')?.active);
  return () => ({
    isSilenced: output.isHidden || (output.isLocked && !output.isWaking) || isTimeJumping(),
    isLocked: output.isLocked,
    isGamePaused: ticker.paused || ticker.speed === 0 || (wasRunning && !game.isRunning),
    isAudioPaused: master.paused,
  });
}
