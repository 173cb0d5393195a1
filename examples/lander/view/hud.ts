import { type Entity, Local, magnitude, type System, type World } from 'bolide';
import { Anchor, BitmapText, Box, Layer, Position, Renderable, Velocity } from 'bolide/components';
import type { PhysicsApi } from 'bolide/physics';
import { Lander, Mission, SAFE_SPEED, TANK } from '../sim/state.ts';
import { altitudeOf } from './altitude.ts';
import { layoutOf, type Screen } from './layout.ts';
import { FONT, metres, onScreen, partOf } from './on-screen.ts';
import { PALETTE } from './palette.ts';

const GAUGE = { width: 110, height: 12 };
/** How far a value lies under its label. */
const BELOW = 21;

/** The fuel gauge, and the figures along the top of the screen. */
export function hud(world: World, physics: PhysicsApi, screen: Screen): System {
  const landers = world.select({ lander: Lander, velocity: Velocity });
  world.spawn(Local(), Layer({ name: 'hud', order: 1, space: 'screen' }));
  const glass = Renderable({ fill: PALETTE.panel, alpha: 0.9 });
  const panel = world.spawn(...onScreen(0, 0, -1), Box(), Anchor({ x: 0, y: 0 }), glass);
  const [flight, scores] = [world.spawn(...onScreen(0, 0)), world.spawn(...onScreen(0, 0))];

  function readout(group: Entity, label: string, x: number) {
    const type = { font: FONT, anchorX: 0 };
    world.spawn(...partOf(group, x, 0), BitmapText({ ...type, text: label, size: 12, fill: PALETTE.faint }));
    const value = world.spawn(...partOf(group, x, BELOW), BitmapText({ ...type, size: 20, weight: 700 }));
    return (text: string, fill = PALETTE.text) => world.set(value, BitmapText({ text, fill }));
  }

  readout(flight, 'FUEL', 0);
  const bar = [Box(GAUGE), Anchor({ x: 0 }), Renderable({ fill: PALETTE.steel })];
  world.spawn(...partOf(flight, 0, BELOW), ...bar);
  const gauge = world.spawn(...partOf(flight, 0, BELOW, 1), ...bar);
  const showSpeed = readout(flight, 'SPEED', 130);
  const showHeight = readout(flight, 'HEIGHT', 250);
  const showLanders = readout(scores, 'LANDERS', 0);
  const showSite = readout(scores, 'SITE', 76);
  const showScore = readout(scores, 'SCORE', 130);
  const showBest = readout(scores, 'BEST', 212);

  return {
    name: 'hud',
    frame() {
      const layout = layoutOf(screen);
      world.set(panel, Box({ width: screen.width, height: layout.panel }));
      world.set(flight, Position(layout.flight));
      world.set(scores, Position(layout.mission));
      const mission = world.resource(Mission);
      showLanders(`${mission.landers}`);
      showSite(`${mission.site}`);
      showScore(`${mission.score}`);
      showBest(`${mission.best}`);
      for (const { entity: hull, lander, velocity } of landers) {
        const share = lander.fuel / TANK;
        const paint = Renderable({ fill: share < 0.25 ? PALETTE.bad : PALETTE.flame });
        world.set(gauge, Box({ width: GAUGE.width * share }), paint);
        const speed = magnitude(velocity);
        showSpeed(`${metres(speed, 1)} m/s`, speed > SAFE_SPEED ? PALETTE.bad : PALETTE.good);
        showHeight(`${metres(altitudeOf(world, physics, hull))} m`);
      }
    },
  };
}
