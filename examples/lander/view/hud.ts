import { Local, magnitude, type System, type World } from 'bolide';
import { BitmapText, Box, Layer, Position, Renderable, Velocity } from 'bolide/components';
import type { PhysicsApi } from 'bolide/physics';
import { Lander, Mission, SAFE_SPEED, TANK } from '../sim/state.ts';
import { altitudeOf } from './altitude.ts';
import { FONT, metres, onScreen } from './on-screen.ts';
import { PALETTE, SCREEN } from './palette.ts';

const GAUGE = { left: 24, width: 120, height: 12 };

/** The fuel gauge, and the figures along the top of the screen. */
export function hud(world: World, physics: PhysicsApi): System {
  const landers = world.select({ lander: Lander, velocity: Velocity });
  world.spawn(Local(), Layer({ name: 'hud', order: 1, space: 'screen' }));
  const panel = [Box({ width: SCREEN.width, height: 84 }), Renderable({ fill: PALETTE.panel, alpha: 0.9 })];
  world.spawn(...onScreen(SCREEN.width / 2, 42, -1), ...panel);

  function readout(label: string, x: number) {
    const type = { font: FONT, anchorX: 0 };
    world.spawn(...onScreen(x, 30), BitmapText({ ...type, text: label, size: 12, fill: PALETTE.faint }));
    const value = world.spawn(...onScreen(x, 51), BitmapText({ ...type, size: 20, weight: 700 }));
    return (text: string, fill = PALETTE.text) => world.set(value, BitmapText({ text, fill }));
  }

  readout('FUEL', GAUGE.left);
  world.spawn(...onScreen(GAUGE.left + GAUGE.width / 2, 51), Box(GAUGE), Renderable({ fill: PALETTE.steel }));
  const gauge = world.spawn(...onScreen(0, 51, 1), Box(GAUGE), Renderable());
  const showSpeed = readout('SPEED', 166);
  const showHeight = readout('HEIGHT', 280);
  const showLanders = readout('LANDERS', 648);
  const showSite = readout('SITE', 728);
  const showScore = readout('SCORE', 786);
  const showBest = readout('BEST', 872);

  return {
    name: 'hud',
    frame() {
      const mission = world.resource(Mission);
      showLanders(`${mission.landers}`);
      showSite(`${mission.site}`);
      showScore(`${mission.score}`);
      showBest(`${mission.best}`);
      for (const { entity: hull, lander, velocity } of landers) {
        const share = lander.fuel / TANK;
        const width = GAUGE.width * share;
        const paint = Renderable({ fill: share < 0.25 ? PALETTE.bad : PALETTE.flame });
        world.set(gauge, Position({ x: GAUGE.left + width / 2 }), Box({ width }), paint);
        const speed = magnitude(velocity);
        showSpeed(`${metres(speed, 1)} m/s`, speed > SAFE_SPEED ? PALETTE.bad : PALETTE.good);
        showHeight(`${metres(altitudeOf(world, physics, hull))} m`);
      }
    },
  };
}
