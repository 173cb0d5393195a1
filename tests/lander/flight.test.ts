import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createRuntime, distance } from 'bolide';
import { Box, Position, Rotation, Velocity } from 'bolide/components';
import { describe, expect, onTestFinished, test } from 'vitest';
import { simulation } from '../../examples/lander/sim/index.ts';
import { Controls, Lander, Leg, Mission, Pad, TANK, Terrain } from '../../examples/lander/sim/state.ts';
import { surfaceOf } from '../../examples/lander/sim/terrain.ts';
import { adviceFor } from '../../examples/lander/view/advice.ts';
import { ENGINES } from '../support/physics-scene.ts';
import { autopilot } from './autopilot.ts';

async function launch(engine, seed = 2) {
  const game = await createRuntime({ name: 'lander', seed, plugins: simulation(engine()) });
  onTestFinished(() => game.destroy());
  game.step();
  const { world } = game;
  const mission = world.resource(Mission);
  /** Flies until the flight ends, or for this many steps. */
  function fly(pilot, steps = 3000) {
    for (let step = 0; step < steps && mission.phase === 'flying'; step++) {
      game.send(Controls(pilot(world)));
      game.step();
    }
  }
  function goOn() {
    game.send(Controls({ next: true }));
    game.step();
  }
  return { game, world, mission, fly, goOn };
}

describe.each(ENGINES)('the lander on %s', (_, engine, otherEngine) => {
  test('is landed by an autopilot, on legs that give, and goes on to the next site', async () => {
    const { game, world, mission, fly, goOn } = await launch(engine);
    const [[hull], [leg]] = [world.query(Lander), world.query(Leg)];
    const reach = () => distance(world.get(hull, Position), world.get(leg, Position));
    const extended = reach();
    fly(autopilot);
    expect(mission).toMatchObject({ phase: 'landed', landers: 3 });
    expect(mission.score).toBeGreaterThan(100);
    expect(world.get(hull, Lander).fuel).toBeLessThan(TANK - 1);
    expect(extended - reach()).toBeGreaterThan(0.5);
    expect(extended - reach()).toBeLessThan(8);
    goOn();
    expect(mission).toMatchObject({ phase: 'flying', site: 2 });
    expect(game.physics.jointCount).toBe(2);
  });

  test('crashes in a free fall and loses its legs, and the third crash ends the mission', async () => {
    const { game, mission, fly, goOn } = await launch(engine);
    for (const landers of [2, 1, 0]) {
      fly(() => ({}));
      expect(mission).toMatchObject({ phase: 'crashed', landers, score: 0 });
      expect(game.physics.jointCount).toBe(0);
      goOn();
    }
    expect(mission).toMatchObject({ phase: 'flying', landers: 3 });
  });

  test('leaves a crater where a game saved by version 0.1.0 crashes, which the next try finds', async () => {
    const { game, world, mission, fly, goOn } = await launch(engine);
    game.load(await readFile(join(import.meta.dirname, 'fixtures/flight-0.1.0.bolide-save')));
    expect(game.hash()).toBe('833a40730f698275');
    const [terrain] = world.query(Terrain);
    const before = surfaceOf(world, terrain);
    fly(() => ({}));
    const { x } = world.get(world.query(Lander).first, Position);
    goOn();
    const depths = before.slice(1, -1).map((point) => {
      const hit = game.physics.raycast({ x: point.x, y: point.y - 5 }, { x: point.x, y: 2000 });
      return { x: point.x, depth: hit.point.y - point.y };
    });
    const dug = depths.filter(({ depth }) => depth > 1);
    expect([mission.site, world.isAlive(terrain)]).toEqual([1, true]);
    expect(Math.max(...dug.map(({ depth }) => depth))).toBeGreaterThan(15);
    expect(Math.max(...dug.map((point) => Math.abs(point.x - x)))).toBeLessThan(150);
    fly(autopilot);
    expect(mission.phase).toBe('landed');
  });

  test('resumes from a save in mid-flight, on the other engine, and lands', async () => {
    const first = await launch(engine);
    first.fly(autopilot, 400);
    expect(first.mission.phase).toBe('flying');
    const second = await launch(otherEngine, 99);
    second.game.load(first.game.save());
    expect(second.game.hash()).toBe(first.game.hash());
    second.fly(autopilot);
    expect(second.mission.phase).toBe('landed');
  });
});

describe('the lander says what to do', () => {
  /** A flight whose lander has been moved to a place near the widest pad. */
  async function placed(across, height) {
    const flight = await launch(ENGINES[0][1]);
    const { game, world } = flight;
    const [[hull], [pad]] = [world.query(Lander), world.query(Pad)];
    const [from, to] = [world.get(hull, Position), world.get(pad, Position)];
    for (const { position, velocity } of world.select(
      { position: Position, velocity: Velocity },
      { any: [Lander, Leg] },
    )) {
      position.x += to.x + (across * world.get(pad, Box).width) / 2 - from.x;
      position.y += to.y - height - from.y;
      velocity.x = 0;
    }
    const advice = (device = 'keyboard') => {
      const { title, hint } = adviceFor(world, game.physics, device, undefined) ?? {};
      return title && `${title}: ${hint}`;
    };
    return { ...flight, hull, advice };
  }

  test.each([
    ['with one foot off a pad', 0.95, /ONE FOOT IS OFF.*both feet/],
    ['on bare ground', 0, /THIS IS NO PAD.*find a pad/],
  ])('when it rests %s', async (_, across, expected) => {
    const { world, fly, mission, advice } = await placed(across, 52);
    if (across === 0) for (const pad of world.query(Pad)) world.despawn(pad);
    expect(advice()).toBeUndefined();
    fly(() => ({}), 500);
    expect([mission.phase, advice()]).toEqual(['flying', expect.stringMatching(expected)]);
  });

  test('before and after it flies too high', async () => {
    const { fly, mission, advice } = await placed(0, 1500);
    expect(advice()).toMatch(/SIGNAL FADING.*Too high/);
    fly(() => ({ thrust: true }));
    expect([mission.phase, advice()]).toEqual(['lost', expect.stringMatching(/too high.*\nPress Space/)]);
  });

  test('when it scrapes its hull, and it names the button of the device', async () => {
    const { world, hull, fly, advice } = await placed(0, 60);
    for (const leg of world.query(Leg)) world.despawn(leg);
    world.set(hull, Rotation({ angle: 1.5 }), Velocity({ y: 0 }));
    world.edit(hull, Position).y += 25;
    fly(() => ({}));
    expect(advice('touch')).toMatch(/HULL BREACHED.*land on the legs.\nTap Go/);
    expect(advice('gamepad')).toContain('Press A');
  });
});
