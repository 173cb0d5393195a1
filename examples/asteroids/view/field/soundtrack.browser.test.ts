import { createRuntime } from 'bolide';
import { audio } from 'bolide/audio';
import { Position } from 'bolide/components';
import { actions } from 'bolide/input';
import { expect, test } from 'vitest';
import { Exploded, FIELD, Fired, Match, Rock, Saucer, Ship, Steer } from '../../sim/index.ts';
import { DRONES, SOUNDS } from './sounds.ts';
import { drones, eventSounds, heartbeat } from './soundtrack.ts';

const RATE = 22_050;
const MIDDLE = { x: FIELD.width / 2, y: 0 };

/** Renders what the soundtrack makes of a world, with ten frames a second. Returns each ear's samples. */
async function listen(arrange, seconds = 1) {
  const context = new OfflineAudioContext(2, RATE * seconds, RATE);
  const game = await createRuntime({ plugins: [actions(Steer), audio({ context, width: FIELD.width })] });
  for (const system of [eventSounds(game.audio), ...drones(game.world, game.audio), heartbeat(game.audio)]) {
    game.ticker.add(system);
  }
  arrange(game);
  game.frame(0);
  for (let frame = 1; frame < seconds * 10; frame++) {
    context.suspend(frame / 10).then(() => {
      game.frame(frame * 100);
      context.resume();
    });
  }
  const buffer = await context.startRendering();
  await game.destroy();
  return [buffer.getChannelData(0), buffer.getChannelData(1)];
}

const energy = (samples) => samples.reduce((sum, sample) => sum + sample * sample, 0);
const energyOf = async (arrange, seconds) => energy((await listen(arrange, seconds))[0]);

test.each(Object.entries({ ...SOUNDS, ...DRONES }))(
  '%s can be heard, and does not clip',
  async (_, sound) => {
    const [left] = await listen(({ audio }) => audio.play(sound));
    const peak = left.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    expect(peak).toBeGreaterThan(0.03);
    expect(peak).toBeLessThan(1);
  },
);

test('a larger rock makes a larger noise', async () => {
  const boom = (radius) =>
    energyOf(({ world }) => world.emit(Exploded, { kind: 'jagged', at: MIDDLE, radius }));
  const [small, medium, large] = await Promise.all([15, 29, 54].map(boom));
  expect(medium).toBeGreaterThan(small * 1.5);
  expect(large).toBeGreaterThan(medium * 1.5);
});

test('a shot on the left is heard on the left', async () => {
  const [left, right] = await listen(({ world }) =>
    world.emit(Fired, { at: { x: 0, y: 0 }, hostile: false }),
  );
  expect(energy(left)).toBeGreaterThan(energy(right) * 4);
});

test('a ship roars only under thrust, and a saucer warbles', async () => {
  const ship = (thrust) => (game) => {
    game.world.spawn(Ship(), Position(MIDDLE));
    game.send(Steer({ thrust }));
  };
  const saucer = ({ world }) => world.spawn(Saucer(), Position(MIDDLE));
  const heard = await Promise.all([ship(false), ship(true), saucer].map((arrange) => energyOf(arrange)));
  expect(heard.map((amount) => amount > 1)).toEqual([false, true, true]);
});

test('the beat quickens as the rocks run out, and rests in a breather', async () => {
  const beats = (phase, radius) =>
    energyOf(({ world }) => {
      world.resource(Match).phase = phase;
      world.spawn(Rock({ radius }));
    }, 2);
  const [rest, slow, fast] = await Promise.all([
    beats('breather', 10),
    beats('playing', 120),
    beats('playing', 10),
  ]);
  expect([rest, slow > 0, fast > slow * 3]).toEqual([0, true, true]);
});
