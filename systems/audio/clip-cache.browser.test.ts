import { expect, onTestFinished, test, vi } from 'vitest';
import { recordedGame } from '../../tests/audio/recorded-game.ts';
import { wavFile } from '../../tests/audio/samples.ts';
import { assets } from '../assets/index.ts';
import { SoundError } from './index.ts';

const urlOf = (bytes, type = 'audio/wav') => URL.createObjectURL(new Blob([bytes], { type }));
const file = wavFile(500, 0.5);

test.each([
  ['a URL', () => urlOf(file)],
  ['bytes', () => file],
  ['an ArrayBuffer', () => file.buffer],
  ['an AudioBuffer', () => new OfflineAudioContext(1, 1, 44_100).decodeAudioData(file.slice().buffer)],
])('a file plays from %s, which stays usable', async (_, make) => {
  const sound = await make();
  const { game, record } = await recordedGame({ preload: [sound] });
  game.audio.play(sound);
  const { left } = await record();
  expect(left(0.1, 0.4).pitch).toBeCloseTo(500, 0);
  expect(left(0.55).peak).toBe(0);
  expect(file.length).toBeGreaterThan(0);
});

test('music by alias starts when it arrives, and uses the bytes that a bundle holds', async () => {
  const { game, record } = await recordedGame({}, [assets()]);
  const url = urlOf(file);
  game.assets.addBundle('level', { theme: url });
  await game.assets.loadBundle('level');
  URL.revokeObjectURL(url);
  game.audio.music('theme');
  await game.audio.load('theme');
  expect((await record()).left(0.6).pitch).toBeCloseTo(500, 0);
});

function answerWith(makeResponse) {
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => makeResponse());
  onTestFinished(() => spy.mockRestore());
}

/** As an iOS app's web view answers. No constructor takes that status. */
const withStatusZero = (body) =>
  Object.defineProperties(new Response(body), { status: { value: 0 }, ok: { value: false } });

test.each([
  ['alone', () => []],
  ['through assets()', () => [assets()]],
])(
  'a sound that is served with status 0 plays %s, and a hidden or empty answer does not',
  async (_, plugins) => {
    const { game, record } = await recordedGame({}, plugins());
    answerWith(() => withStatusZero(file));
    await game.audio.load('boom.wav');
    game.audio.play('boom.wav');
    expect((await record()).left(0.1, 0.4).pitch).toBeCloseTo(500, 0);
    answerWith(() => Response.error());
    await expect(game.audio.load('hidden.wav')).rejects.toThrow('answered 0');
    answerWith(() => withStatusZero(null));
    await expect(game.audio.load('missing.wav')).rejects.toThrow('empty');
  },
);

test('an effect whose file comes late is dropped', async () => {
  const { game, record } = await recordedGame();
  const voice = game.audio.play(file);
  // Decoding cannot finish while this thread is busy.
  for (const until = performance.now() + 510; performance.now() < until; );
  await game.audio.load(file);
  expect([voice.isPlaying, (await record()).left().peak]).toEqual([false, 0]);
});

test.each([
  ['cannot decode', () => urlOf('not a sound')],
  ['is empty', () => urlOf('')],
  ['an HTML page', () => urlOf('<!doctype html>', 'text/html')],
  ['larger than 64 MiB', () => urlOf(new Uint8Array(2 ** 26 + 1))],
  ['answered 404', () => '/missing.mp3'],
])('a bad file is refused by name: %s', async (reason, make) => {
  const { game } = await recordedGame();
  const url = make();
  const error = await game.audio.load(url).catch((error) => error);
  expect(error).toBeInstanceOf(SoundError);
  expect(error.message).toMatch(new RegExp(`^Cannot load the sound "${url}": .*${reason}`));
});

test('a bad alias that is played is reported once, and can be mended', async () => {
  const errors = [];
  const { game } = await recordedGame({ onError: (error) => errors.push(error.sound) }, [assets()]);
  game.assets.add({ boom: urlOf('not a sound') });
  const voices = [game.audio.play('boom'), game.audio.play('boom', { loop: true })];
  await expect.poll(() => errors).toEqual(['boom']);
  voices.push(game.audio.play('boom'));
  expect(voices.map(({ isPlaying }) => isPlaying)).toEqual([false, false, false]);
  game.assets.add({ boom: urlOf(file) });
  await game.audio.load('boom');
  expect([game.audio.play('boom').isPlaying, errors]).toEqual([true, ['boom']]);
});

test('a sound stays loaded until it is unloaded', async () => {
  const url = urlOf(file);
  const { game } = await recordedGame({ preload: [url] });
  URL.revokeObjectURL(url);
  await game.audio.load(url);
  game.audio.unload(url);
  await expect(game.audio.load(url)).rejects.toThrow(url);
});

test('a game destroyed while it loads reports nothing and plays nothing more', async () => {
  const errors = [];
  const { game } = await recordedGame({ onError: (error) => errors.push(error) });
  const { music, load, play } = game.audio;
  const url = urlOf('not a sound');
  music(url);
  await Promise.all([load(url), game.destroy()]);
  expect([errors, play({}).isPlaying]).toEqual([[], false]);
});
