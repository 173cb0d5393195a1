import { expect, test } from 'vitest';
import { angleOf } from './angle-of.ts';

test('the angle of a rotation is right to 32-bit precision all the way round', () => {
  let worst = 0;
  for (let angle = 0.0001 - Math.PI; angle < Math.PI; angle += 0.0001) {
    worst = Math.max(worst, Math.abs(angleOf(Math.cos(angle), Math.sin(angle)) - angle));
  }
  expect(worst).toBeLessThan(5e-8);
  expect([angleOf(1, 0), angleOf(-1, 0)]).toEqual([0, Math.PI]);
});
