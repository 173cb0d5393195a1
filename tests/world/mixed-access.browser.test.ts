import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawnGame } from '../support/drawn-game.ts';
import { histories, LANE, LANES, MixedAccess } from './mixed-access.ts';

const SIZE = LANE * LANES;

/** The centre of each square of a lane, and a point that only a large circle there covers. */
const PROBES = Array.from({ length: LANES * LANES }, (_, square) => ({
  x: (square % LANES) * LANE + LANE / 2,
  y: Math.floor(square / LANES) * LANE + LANE / 2,
})).flatMap(({ x, y }) => [
  { x, y },
  { x: x + 6, y },
]);

test('every way to read and write agrees with a model, and the picture follows', async () => {
  const holds = fc.asyncProperty(histories, async (history) => {
    const { game, frame, pixels } = await drawnGame({ width: SIZE, height: SIZE, background: 0 });
    const access = new MixedAccess(game);
    const settled = () => {
      frame();
      const bytes = new DataView(pixels().buffer);
      const things = [...access.model.values()];
      const wrong = PROBES.flatMap(({ x, y }) => {
        const drawn = bytes.getUint32(((SIZE - 1 - y) * SIZE + x) * 4) >>> 8;
        const fill = things.find((thing) => Math.hypot(thing.x - x, thing.y - y) < thing.radius)?.fill ?? 0;
        return drawn === fill ? [] : { x, y, drawn, fill };
      });
      expect(wrong).toEqual([]);
    };
    try {
      access.play(history, { frame, settled });
    } finally {
      game.destroy();
    }
  });
  await fc.assert(holds, { seed: 12, numRuns: 16, endOnFailure: true });
});
