import { describe, expect, onTestFinished, test } from 'vitest';
import { Polygon, Position, Renderable } from '../../components/index.ts';
import { slotOf } from '../../src/index.ts';
import { saveFromJson, saveToJson } from '../../src/save-json/index.ts';
import { ENGINE_PAIRS } from '../support/physics-game.ts';
import { createQuarry, Miner, readFixture, Shift, Struck } from './quarry.ts';

const json = new TextDecoder().decode(readFixture('version-1.json'));
const forms = {
  binary: () => readFixture('version-1.bolide-save'),
  JSON: () => saveFromJson(readFixture('version-1.json')),
};

describe.each(ENGINE_PAIRS)('on %s', (_, engine) => {
  test.each(Object.keys(forms))('a %s save of version 1 opens, and plays on', async (form) => {
    const game = await createQuarry(engine);
    onTestFinished(() => game.destroy());
    const { world } = game;
    game.load(forms[form]());

    expect([game.tick, world.size, game.hash()]).toEqual([30, 4, '0ad662d8c48dd415']);
    const rock = world.query(Polygon).first;
    expect(world.get(world.query(Miner).first, Miner)).toEqual({
      name: 'Zoë, $5 a day',
      mood: 'angry',
      target: rock,
      stamina: Math.fround(0.1),
      route: [{ x: 1, y: Infinity }],
    });
    expect(world.get(rock, Renderable).fill).toBe(0x223344);
    expect(world.resource(Shift)).toEqual({ score: 1250, tools: { pick: 1 } });
    expect(world.events(Struck)).toEqual([{ depth: 3 }]);
    expect(world.random.next()).toBe(0.3868573661893606);
    const next = world.spawn();
    expect([slotOf(next), next]).toEqual([5, 2 ** 21 + 5]);

    game.step(30);
    expect(world.get(rock, Position).y).toBeCloseTo(80, -0.5);
  });
});

test('the binary save reads as the JSON one', () => {
  expect(saveToJson(forms.binary())).toBe(json);
});

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${json}`)],
  ['a byte-order mark, as a string', `\uFEFF${json}`],
  ['CRLF', Buffer.from(json.replaceAll('\n', '\r\n'))],
  ['UTF-16', utf16(`\uFEFF${json}`)],
  ['UTF-16, big-endian and unmarked', utf16(json).swap16()],
  ['no layout', JSON.stringify(JSON.parse(json))],
])('JSON with %s reads like the clean file', (_, file) => {
  expect(saveFromJson(file)).toEqual(forms.JSON());
});

test('JSON in a legacy code page is refused with the line, not misread', () => {
  expect(() => saveFromJson(Buffer.from(json, 'latin1'))).toThrow(
    /not valid UTF-8 on line 22.*Save it as UTF-8/,
  );
});

test.each(ENGINE_PAIRS)(
  'on %s, a body that is deleted from the JSON is not replaced by the next one',
  async (_, engine) => {
    const game = await createQuarry(engine);
    onTestFinished(() => game.destroy());
    const { world } = game;
    game.load(saveFromJson(json.replace(/.*"id":2097154.*\n/, '')));
    const newcomer = world.spawn(Position());
    game.step(2);
    const { target } = world.get(world.query(Miner).first, Miner);
    expect([slotOf(newcomer), world.isAlive(target)]).toEqual([slotOf(target), false]);
    expect(game.physics.touching(1)).toEqual([3]);
  },
);
