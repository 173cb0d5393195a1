import { expect, test } from 'vitest';
import { createRandom } from '../../../src/index.ts';
import { PixelSnap } from './pixel-snap.ts';

test('a camera stays near its place, and never steps against its move, whatever its target does', () => {
  const random = createRandom(3);
  const snap = new PixelSnap();
  let [position, target] = [0, 0];
  let pixel = snap.round(position, target);
  for (let i = 0; i < 5000; i++) {
    const move = random.chance(0.2) ? 0 : random.between(-2, 2);
    position += move;
    target += random.chance(0.7) ? move * random.between(0.7, 1.3) : random.between(-2, 2);
    const next = snap.round(position, target);
    expect(Math.abs(next - position)).toBeLessThan(1.05);
    expect([0, Math.sign(move)]).toContain(Math.sign(next - pixel) + 0);
    pixel = next;
  }
});
