// The fixtures metronome-v1 and metronome-v2 were recorded from this game, so its rules must never change.
// Its period is no whole number of steps. The Bolide that wrote version 1 rounded every period up.

import { createRuntime, defineResource } from 'bolide';
import { replay } from 'bolide/replay';
import { every, fired, timers } from 'bolide/timers';

export const Beats = defineResource('Beats', { count: 0 });

export async function metronomeGame() {
  const game = await createRuntime({ name: 'metronome', plugins: [timers(), replay({ record: true })] });
  every(game.world, 60 / 128, 'beat');
  game.ticker.add({
    name: 'count',
    step({ world }) {
      if (fired(world, 'beat')) world.resource(Beats).count++;
    },
  });
  return game;
}
