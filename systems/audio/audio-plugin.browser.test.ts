import { expect, onTestFinished, test } from 'vitest';
import { Camera, Origin, Position } from '../../components/index.ts';
import { recordedGame } from '../../tests/audio/recorded-game.ts';
import { render } from '../render/index.ts';
import { replay, rewind } from '../replay/index.ts';

const tone = (pitch = 200) => ({ pitch, duration: 1, release: 0 });
const loop = { loop: true };
/** The peak of a tone in each ear, when it is in the middle. */
const LEVEL = 0.5 * Math.SQRT1_2;
/** A little over the steepest that a 200 Hz tone gets between two samples. */
const SMOOTH = 0.02;
const SCALE = { notes: [200, 400, 600, 800], duration: 0.25, release: 0 };

test('a sound comes out at its pitch and volume, and its voice changes both', async () => {
  const { game, record } = await recordedGame();
  const voice = game.audio.play(tone(), loop);
  const { left, right } = await record({ 0.5: () => voice.set({ rate: 2, volume: 0.5 }) });
  expect(left(0.3, 0.5)).toMatchObject({ pitch: expect.closeTo(200, 1), peak: expect.closeTo(LEVEL, 2) });
  expect(right(0.6)).toMatchObject({ pitch: expect.closeTo(400, 1), peak: expect.closeTo(LEVEL / 2, 2) });
});

test('volumes multiply, a group touches only its own sounds, and mute keeps the volume', async () => {
  const { game, record } = await recordedGame({ volume: 0.5, groups: { speech: 0.5 } });
  game.audio.play(tone(), { group: 'speech', pan: -1 });
  game.audio.play(tone(), { pan: 1 });
  const { left, right } = await record({
    0.4: () => (game.audio.group('speech').muted = true),
    0.6: () => (game.audio.muted = true),
    0.8: () => (game.audio.muted = game.audio.group('speech').muted = false),
  });
  const peaks = (ear) => [0.3, 0.5, 0.7, 0.9].map((time) => Number(ear(time, time + 0.05).peak.toFixed(3)));
  expect(peaks(left)).toEqual([0.125, 0, 0, 0.125]);
  expect(peaks(right)).toEqual([0.25, 0.25, 0, 0.25]);
  expect(right().jump).toBeLessThan(SMOOTH);
});

test('a loop follows its entity through the camera, and ends with it', async () => {
  const { game, record } = await recordedGame({}, [render({ width: 200, height: 200 })]);
  const camera = game.world.spawn(Camera(), Position({ x: 1100 }));
  const ship = game.world.spawn(Position({ x: 1000 }));
  const voice = game.audio.play(tone(), { loop: true, at: ship });
  const { left, right } = await record({
    0.3: () => game.world.set(camera, Position({ x: 1000 })),
    0.5: () => game.world.set(ship, Position({ x: 5000 })),
    0.7: () => game.world.despawn(ship),
  });
  const balance = (time) => left(time, time + 0.05).peak / right(time, time + 0.05).peak;
  expect(balance(0.2)).toBeGreaterThan(6);
  expect(balance(0.4)).toBeCloseTo(1);
  expect(balance(0.6)).toBeLessThan(1 / 6);
  expect([right(0.75).peak, voice.isPlaying]).toEqual([0, false]);
});

test('with no renderer a point is panned across the given width', async () => {
  const { game, record } = await recordedGame({ width: 800 });
  game.audio.play(tone(), { at: { x: 800, y: 0 } });
  const { left, right } = await record();
  expect(right().peak / left().peak).toBeGreaterThan(6);
});

test('a point keeps its place in the world when the origin moves', async () => {
  const { game, record } = await recordedGame({ width: 800 });
  game.audio.play(tone(), { loop: true, at: { x: 800, y: 0 } });
  const { left, right } = await record({ 0.3: () => Object.assign(game.world.resource(Origin), { x: 800 }) });
  expect(left(0.5).peak / right(0.5).peak).toBeGreaterThan(6);
});

test('fades are straight, and turning back in the middle of one does not click', async () => {
  const { game, record } = await recordedGame();
  const voice = game.audio.play(tone(), { loop: true, fade: 1 });
  const { left } = await record({ 0.5: () => voice.stop(0.2) });
  expect(left(0.49, 0.51).peak).toBeCloseTo(LEVEL / 2, 2);
  expect(left(0.6, 0.61).peak).toBeCloseTo(LEVEL / 4, 1);
  expect(left(0.72).peak).toBe(0);
  expect(left().jump).toBeLessThan(SMOOTH);
});

test('music cross-fades, goes on when asked for again, and fades out', async () => {
  const { game, record } = await recordedGame();
  const first = game.audio.music(tone(200), { fade: 0, pan: -1 });
  expect(game.audio.music(tone(200))).toBe(first);
  const { left, right } = await record({
    0.3: () => game.audio.music(tone(300), { fade: 0.2, pan: 1 }),
    0.7: () => game.audio.music(null, { fade: 0.1 }),
  });
  expect([left(0.4, 0.41).peak, right(0.4, 0.41).peak]).toEqual([
    expect.closeTo(0.25, 1),
    expect.closeTo(0.25, 1),
  ]);
  expect(left(0.55).peak).toBeLessThan(1e-6);
  expect(right(0.55, 0.7).pitch).toBeCloseTo(300, 1);
  expect(right(0.85).peak).toBe(0);
});

test('a hundred loud sounds at once neither clip nor pass the limit of voices', async () => {
  const { game, record } = await recordedGame();
  const { left } = await record({
    0.3() {
      for (let count = 0; count < 100; count++) game.audio.play({ ...tone(), volume: 1 });
      expect(game.audio.voices).toBe(32);
    },
  });
  expect(left().peak).toBeLessThan(1);
  // Still a sine: a clipped one would be nearer to a square.
  expect(left(0.5, 0.9).rms / left(0.5, 0.9).peak).toBeCloseTo(Math.SQRT1_2, 1);
  expect(left(0.5, 0.9).peak).toBeGreaterThan(0.6);
});

test('the oldest effect makes room first, then the oldest loop, and never the music', async () => {
  const { game } = await recordedGame({ maxVoices: 3 });
  const { play, music } = game.audio;
  const voices = [music(tone()), play(tone(), loop), play(tone()), play(tone())];
  const playing = () => voices.map(({ isPlaying }) => Number(isPlaying)).join('');
  expect(playing()).toBe('1101');
  voices.push(play(tone(), loop), play(tone()), play(tone(), loop));
  expect(playing()).toBe('1000101');
});

test('an effect frees its voice when it ends', async () => {
  const { game, record } = await recordedGame();
  const voice = game.audio.play({ duration: 0.1 });
  expect(voice.isPlaying).toBe(true);
  await record();
  await expect.poll(() => [voice.isPlaying, game.audio.voices]).toEqual([false, 0]);
});

/** Headless Chromium never hides a page. */
function setHidden(value) {
  Object.defineProperty(document, 'hidden', { value, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
}

test.each([
  ['the game is paused', (game, isOn) => (game.ticker.paused = isOn)],
  ['its group is paused', (game, isOn) => (game.audio.group('effects').paused = isOn)],
  ['the game rewinds', (game, isOn) => (game.rewind.active = isOn)],
  ['the tab is hidden', (_, isOn) => setHidden(isOn)],
])('a loop holds while %s, and goes on from there with no click', async (_, hold) => {
  onTestFinished(() => delete document.hidden);
  const { game, record } = await recordedGame({}, [rewind()]);
  game.audio.play(SCALE, loop);
  const { left } = await record({ 0.2: () => hold(game, true), 0.6: () => hold(game, false) });
  expect(left(0.23, 0.6).peak).toBe(0);
  expect(left(0.62, 0.65).pitch).toBeCloseTo(200, -1);
  expect(left(0.67, 0.89).pitch).toBeCloseTo(400, 0);
  expect(left(0, 0.64).jump).toBeLessThan(SMOOTH);
});

test('a loop holds when the game is stopped', async () => {
  const { game, record } = await recordedGame();
  const wait = () => new Promise((resolve) => setTimeout(resolve, 150));
  game.audio.play(tone(), loop);
  game.start();
  await new Promise((resolve) => game.ticker.addOnce({ name: 'first', frame: resolve }));
  game.stop();
  await wait();
  expect((await record()).left(0.05).peak).toBe(0);
});

test('a pause menu can still click, and play music of its own', async () => {
  const { game, record } = await recordedGame();
  game.ticker.paused = true;
  game.audio.play(tone(200), { pan: -1 });
  game.audio.music(tone(300), { pan: 1, whilePaused: true });
  const { left, right } = await record({ 0.2() {} });
  expect([left(0.5, 0.9).pitch, right(0.5, 0.9).pitch].map(Math.round)).toEqual([200, 300]);
});

test('steps that are re-run make no sound, and live ones do', async () => {
  const { game, record } = await recordedGame();
  game.ticker.paused = true;
  game.ticker.add({ name: 'beep', step: () => void game.audio.play(tone()) });
  const { left } = await record({ 0.1: () => game.rerun(10), 0.5: () => game.step() });
  expect(left(0, 0.5).peak).toBe(0);
  expect(left(0.6).peak).toBeCloseTo(LEVEL, 2);
});

test('a seek is silent, and a loop that began during it sounds afterwards', async () => {
  const { game, record } = await recordedGame({}, [replay({ record: true })]);
  game.step(100);
  const playback = await game.replay.play(await game.replay.export());
  playback.paused = true;
  game.ticker.add({
    name: 'sounds',
    step({ tick }) {
      game.audio.play(tone(900));
      if (tick === 20) game.audio.play(tone(300), { loop: true, whilePaused: true });
    },
  });
  const { left } = await record({ 0.5: () => playback.seek(50) });
  expect(left(0, 0.5).peak).toBe(0);
  expect(left(0.6)).toMatchObject({ pitch: expect.closeTo(300, 1), peak: expect.closeTo(LEVEL, 2) });
});

test.each([
  ['stopAll', (game) => game.audio.stopAll()],
  ['destroy', (game) => game.destroy()],
])('nothing sounds after %s', async (_, end) => {
  const { game, record } = await recordedGame();
  const voices = [game.audio.play(tone(), loop), game.audio.music(tone(300))];
  const { left } = await record({ 0.5: () => end(game) });
  expect(left(0.4, 0.5).peak).toBeGreaterThan(0.2);
  expect(left(0.55).peak).toBe(0);
  expect(voices.map(({ isPlaying }) => isPlaying)).toEqual([false, false]);
});

test.each([0, 0.5])('the first sound, played after %s seconds, is at full volume in 40 ms', async (time) => {
  const { game, record } = await recordedGame();
  const { left } = await record({ [time]: () => game.audio.play(tone()) });
  expect(left(time, time + 0.04).peak).toBeCloseTo(LEVEL, 2);
});
