import { expect, test } from 'vitest';
import { checkInternals, loadColyseus } from './colyseus.ts';

test('a Colyseus whose rooms have other internals is refused, with the version to install', async () => {
  const { Room } = await loadColyseus();
  const room = new Room();
  delete room.reservedSeats;
  expect(() => checkInternals(room)).toThrow('lack reservedSeats: npm install @colyseus/core@0.16');
});
