import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { createRuntime } from '../../src/index.ts';
import { audio } from './index.ts';

test('a headless game takes every call, fetches nothing and keeps its hash', async () => {
  const asked = [];
  const server = createServer((request, response) => response.end(`${asked.push(request.url)}`));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;

  const game = await createRuntime({ plugins: [audio({ preload: [`${origin}/a.mp3`] })] });
  const voice = game.audio.play({ wave: 'noise' }, { loop: true, at: { x: 1, y: 2 } });
  voice.set({ rate: 2 });
  game.audio.music(`${origin}/b.mp3`);
  game.audio.group('music').volume = 0.5;
  await game.audio.load(`${origin}/c.mp3`);
  await fetch(`${origin}/last`);

  expect(asked).toEqual(['/last']);
  expect([game.audio.state, game.audio.voices, voice.isPlaying]).toEqual(['off', 0, false]);
  expect(game.audio.group('music').volume).toBe(0.5);
  expect(game.hash()).toBe((await createRuntime()).hash());
});

test.each([
  [undefined, {}, 'The sound is undefined'],
  [[], {}, 'list of synths is empty'],
  [[null], {}, 'must be a plain object'],
  [{ wave: 'saw' }, {}, 'no wave "saw"; choose from sine,'],
  [{ frequency: 440 }, {}, 'no option "frequency"'],
  [{ notes: 'C4 H4' }, {}, 'note is "H4"'],
  [{ pitch: Number.NaN }, {}, 'pitch is NaN'],
  [{ filter: {} }, {}, 'filter.frequency is undefined'],
  [{ notes: 'C4 D4', duration: 100 }, {}, 'last 200 seconds'],
  ['a.mp3', { volume: 50 }, 'volume is 50; it must be a number from 0 to 4'],
  ['a.mp3', { at: { x: 1 } }, 'give an entity, or a finite { x, y }'],
  ['a.mp3', { group: 'sfx' }, 'no volume group "sfx"; use one of effects, music'],
])('playing %j with %j is refused, headless too', async (sound, options, message) => {
  const game = await createRuntime({ plugins: [audio()] });
  expect(() => game.audio.play(sound, options)).toThrow(message);
});
