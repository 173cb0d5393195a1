import { expect, test } from 'vitest';
import { readJsonAtlas } from './read-json.ts';

const read = (frame) =>
  readJsonAtlas(
    { frames: { a: frame }, meta: { image: 'a.png' } },
    { fault: (reason) => new Error(reason) },
  )[0].data.frames.a;

test('a frame whose numbers are text reads like a clean one', () => {
  const frame = {
    frame: { x: 8, y: 0, w: 6, h: 7 },
    sourceSize: { w: 8, h: 8 },
    spriteSourceSize: { x: 1, y: 1 },
  };
  const asText = JSON.parse(JSON.stringify(frame).replace(/\d+/g, '"$&"'));
  expect(read(asText)).toEqual(frame);
});

test.each([null, '', 'n/a', -1])('a frame whose x is %j is refused by name', (x) => {
  expect(() => read({ frame: { x, y: 0, w: 8, h: 8 } })).toThrow('no rectangle for "a"');
});
