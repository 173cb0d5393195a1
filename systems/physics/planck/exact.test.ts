import { World } from 'planck';
import { expect, test, vi } from 'vitest';
import { planck } from './index.ts';

const DEFINITION = { gravity: { x: 0, y: 0 }, bounceThreshold: 0, maxSpeed: 400 };

test("planck() is the app's own Planck, and the exact one is another", async () => {
  const worlds = await Promise.all(
    [planck(), planck({ exact: true })].map((engine) => engine.createWorld(DEFINITION)),
  );
  expect(worlds.map(({ native }) => native.world instanceof World)).toEqual([true, false]);
});

test("the exact Planck does not depend on the JavaScript engine's trigonometry", async () => {
  const hashWith = async (error) => {
    for (const name of ['sin', 'cos', 'atan2']) {
      const real = Math[name];
      vi.spyOn(Math, name).mockImplementation((...angles) => real(...angles) * (1 + error));
    }
    // Planck takes its functions from Math as it loads.
    vi.resetModules();
    const { recordMachines } = await import('../../../tests/replay/machines-match.ts');
    const { hash } = await recordMachines('planck-exact');
    vi.restoreAllMocks();
    vi.resetModules();
    return hash;
  };
  expect(await hashWith(1e-9)).toBe(await hashWith(0));
});
