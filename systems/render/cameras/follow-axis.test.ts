import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chase } from './follow-axis.ts';

test('a camera reaches the same place however the time is cut into frames', () => {
  const lengths = fc.array(fc.double({ min: 0.001, max: 0.1, noNaN: true }), { minLength: 1 });
  const property = fc.property(lengths, fc.double({ min: 0.01, max: 2, noNaN: true }), (frames, lag) => {
    const goalAt = (time: number) => 50 + 300 * time;
    let [time, camera] = [0, 0];
    for (const dt of frames) {
      camera += chase(goalAt(time) - camera, goalAt(time + dt) - camera, lag, dt);
      time += dt;
    }
    expect(camera).toBeCloseTo(chase(goalAt(0), goalAt(time), lag, time), 6);
  });
  fc.assert(property, { seed: 1 });
});
