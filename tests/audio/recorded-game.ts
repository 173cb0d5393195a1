import { onTestFinished } from 'vitest';
import { createRuntime, type Plugin } from '../../src/index.ts';
import { type AudioOptions, audio } from '../../systems/audio/index.ts';
import { measure, RATE } from './samples.ts';

/** A game whose sound goes to one second of samples. */
export async function recordedGame(options: AudioOptions = {}, plugins: Plugin[] = []) {
  const context = new OfflineAudioContext(2, RATE, RATE);
  const game = await createRuntime({ plugins: [...plugins, audio({ ...options, context })] });
  onTestFinished(() => game.destroy());

  /** Renders the second, stopping at each time of the script to act and run a frame. */
  async function record(script: Record<number, () => unknown> = {}) {
    const acts = Object.entries(script).map(async ([time, act]) => {
      await context.suspend(Number(time));
      try {
        await act();
        if (game.audio) game.frame(Number(time) * 1000);
      } finally {
        void context.resume();
      }
    });
    const [buffer] = await Promise.all([context.startRendering(), ...acts]);
    const channel = (index: number) => (from?: number, to?: number) =>
      measure(buffer.getChannelData(index), from, to);
    return { left: channel(0), right: channel(1) };
  }
  return { game, record };
}
