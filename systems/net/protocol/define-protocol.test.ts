import { expect, test } from 'vitest';
import { Position, Rotation } from '../../../components/index.ts';
import { defineCommand, defineComponent, defineEvent, defineResource } from '../../../src/index.ts';
import { defineProtocol } from './define-protocol.ts';
import { greetingOf, mismatchOf } from './greeting.ts';
import { rounded } from './rounded.ts';

const Fire = defineCommand('Fire');
const Health = defineComponent('Health', { points: 'u8' });
const Wide = defineComponent(
  'Wide',
  Object.fromEntries(Array.from({ length: 31 }, (_, at) => [`f${at}`, 'u8'])),
);
const define = (more) => defineProtocol({ name: 'duel', components: [Position], commands: [Fire], ...more });

test.each([
  [{ name: '' }, 'needs a name'],
  [{ version: 1.5 }, 'whole version'],
  [{ components: [Position()] }, 'defineComponent'],
  [{ components: Position }, 'must be a list'],
  [{ components: [Position, rounded(Position, 1)] }, 'Position twice'],
  [{ components: [Wide] }, 'at most 30'],
  [{ resources: [defineEvent('Hit')] }, 'defineResource'],
  [{ events: [defineResource('Score', {})] }, 'defineEvent'],
  [{ commands: [Position] }, 'defineCommand'],
  [{ actions: [Fire] }, 'defineActions'],
])('a mistake in a protocol is named: %#', (more, message) => {
  expect(() => define(more)).toThrow(message);
});

test('only fractions can be rounded, and only to a unit above zero', () => {
  expect(rounded(Position, { y: 0.5 }).units).toEqual([0, 0.5]);
  expect(() => rounded(Health, { points: 2 })).toThrow('Health.points cannot be rounded');
  expect(() => rounded(Position, 0)).toThrow('above 0');
  expect(() => rounded(Position)).toThrow('above 0');
});

test.each([
  [{ name: 'chess' }, 'another game'],
  [{ version: 2 }, 'version 1 of duel, and this client has version 2'],
  [{ components: [Position, Rotation] }, 'differently'],
  [{ components: [rounded(Position, 1)] }, 'differently'],
  [{ commands: [defineCommand('Fire', { power: 'u8' })] }, 'differently'],
])('a client with another protocol is told how it differs: %#', (more, message) => {
  expect(mismatchOf(define(), greetingOf(define(more)))).toContain(message);
});

test('a client with an equal protocol passes, unless its messages are of another release', () => {
  expect(mismatchOf(define(), greetingOf(define()))).toBeUndefined();
  expect(mismatchOf(define(), { ...greetingOf(define()), wire: 0 })).toContain('releases');
  expect(mismatchOf(define(), null)).toContain('another game');
});
