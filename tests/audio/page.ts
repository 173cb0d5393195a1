// A game that makes sounds before anybody has touched the page. It tells the test about itself on the console,
// because Playwright's `evaluate` counts as a gesture.

import { createRuntime } from '../../src/index.ts';
import { audio } from '../../systems/audio/index.ts';

const LONG = { duration: 5, volume: 0.1 };

async function main(): Promise<void> {
  const game = await createRuntime({ plugins: [audio()] });
  const { play, music } = game.audio;
  const voices = { stale: play(LONG), loop: play(LONG, { loop: true }), music: music(LONG) };
  for (const type of ['click', 'keydown']) {
    addEventListener(type, ({ isTrusted }) => isTrusted && Object.assign(voices, { fresh: play(LONG) }));
  }
  document.body.click();
  setInterval(() => {
    const playing = Object.entries(voices).filter(([, voice]) => voice.isPlaying);
    console.log(`${game.audio.state}: ${playing.map(([name]) => name).join(' ')}`);
  }, 20);
  game.start();
  Object.assign(window, { game });
}

void main();
