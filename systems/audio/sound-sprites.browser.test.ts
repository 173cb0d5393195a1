import { expect, onTestFinished, test, vi } from 'vitest';
import { recordedGame } from '../../tests/audio/recorded-game.ts';
import { wavFile } from '../../tests/audio/samples.ts';
import { assets } from '../assets/index.ts';

/** A fifth of a second each of 200, 400 and 800 Hz. */
function threeTones(): Uint8Array<ArrayBuffer> {
  const file = wavFile(200, 0.6);
  const third = (file.length - 44) / 3;
  file.set(wavFile(400, 0.2).subarray(44), 44 + third);
  file.set(wavFile(800, 0.2).subarray(44), 44 + 2 * third);
  return file;
}

const FILES = {
  'sounds/all #1.wav': threeTones(),
  'sounds/all.ac3': 'a format that this browser lacks',
  'sounds/phaser.json': `\uFEFF${JSON.stringify({
    resources: ['all.ac3', 'C:\\work\\all #1.wav'],
    spritemap: { middle: { start: 0.2, end: 0.4, loop: false }, high: { start: 0.4, end: 0.6 } },
  })}`,
  'sounds/howler.json': JSON.stringify({
    src: ['all #1.wav'],
    sprite: { middle: [200, 200], high: [400, 200] },
  }),
  'sounds/backwards.json': JSON.stringify({ src: 'all #1.wav', sprite: { odd: [200, -100] } }),
  'sounds/level.json': '{}',
};

/** Serves `FILES`, and returns the names that have been asked for. */
function serve(): string[] {
  const requests: string[] = [];
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async (url) => {
    const name = decodeURIComponent(new URL(`${url}`, location.href).pathname).replace(/.*(?=sounds\/)/, '');
    requests.push(name);
    return new Response(FILES[name], { status: name in FILES ? 200 : 404 });
  });
  onTestFinished(() => spy.mockRestore());
  return requests;
}

test('start and duration play a part of a sound, at any rate', async () => {
  const sound = threeTones();
  const { game, record } = await recordedGame({ preload: [sound] });
  const voice = game.audio.play(sound, { start: 0.2, duration: 0.2, pan: -1 });
  game.audio.play(sound, { start: 0.4, rate: 0.5, pan: 1 });
  const { left, right } = await record();
  expect([left(0.02, 0.19).pitch, right(0.02, 0.39).pitch]).toEqual([
    expect.closeTo(400, 0),
    expect.closeTo(400, 0),
  ]);
  expect([left(0.22).peak, right(0.42).peak]).toEqual([expect.closeTo(0, 4), expect.closeTo(0, 4)]);
  await vi.waitFor(() => expect(voice.isPlaying).toBe(false));
});

test('a part loops within itself, also after a pause, and another part is another track', async () => {
  const sound = threeTones();
  const { game, record } = await recordedGame({ preload: [sound] });
  const middle = { start: 0.2, duration: 0.2, fade: 0 };
  const voice = game.audio.music(sound, middle);
  expect(game.audio.music(sound, middle)).toBe(voice);
  const { left } = await record({
    0.3: () => (game.audio.paused = true),
    0.4: () => (game.audio.paused = false),
    0.8: () => game.audio.music(sound, { ...middle, start: 0.4 }),
  });
  expect([left(0.02, 0.3), left(0.45, 0.8), left(0.85)].map(({ pitch }) => Math.round(pitch))).toEqual([
    400, 400, 800,
  ]);
});

test.each([
  ['sounds/phaser.json', () => []],
  ['sounds/howler.json', () => [assets()]],
  [
    'effects',
    () => [assets({ manifest: { bundles: [{ name: 'all', assets: { effects: 'sounds/phaser.json' } }] } })],
  ],
])('the sounds of the audio sprite %s play by name, from one download', async (name, plugins) => {
  const requests = serve();
  const { game, record } = await recordedGame({ preload: [name] }, plugins());
  game.audio.play(`${name}:middle`, { pan: -1 });
  game.audio.play(`${name}:high`, { pan: 1, loop: true });
  const { left, right } = await record();
  expect([left(0.02, 0.19).pitch, right(0.02).pitch]).toEqual([
    expect.closeTo(400, 0),
    expect.closeTo(800, 0),
  ]);
  expect(left(0.22).peak).toBeCloseTo(0, 4);
  expect(requests.filter((file) => file.endsWith('.wav'))).toHaveLength(1);
});

test('a wrong name, a faulty file and a part outside the sound are reported', async () => {
  serve();
  const onError = vi.fn();
  const { game, record } = await recordedGame({ onError });
  await expect(game.audio.load('sounds/howler.json:low')).rejects.toThrow(/no sound "low".*"middle", "high"/);
  await expect(game.audio.load('sounds/backwards.json')).rejects.toThrow('"odd" needs { start, end }');
  await expect(game.audio.load('sounds/level.json:a')).rejects.toThrow('not an audio sprite');
  expect(() => game.audio.play({}, { duration: 0 })).toThrow("A sound's duration is 0");
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (let i = 0; i < 2; i++) game.audio.play('sounds/howler.json:hihg');
  for (let i = 0; i < 2; i++) game.audio.play({ duration: 0.5 }, { start: 200, loop: true });
  expect((await record()).left().peak).toBe(0);
  expect(onError.mock.calls).toEqual([
    [expect.objectContaining({ message: expect.stringContaining('"hihg"') })],
  ]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/start is 200.*lasts 0.5/)]]);
});
