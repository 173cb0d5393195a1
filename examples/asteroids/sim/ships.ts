import { defineTemplate, type Entity, Name, type System, TAU, type Vector, type World } from 'bolide';
import { Body, Outline, Position, Rotation, Velocity } from 'bolide/components';
import { Steer } from './commands.ts';
import { Deflected, Launched } from './events.ts';
import { explode } from './explode.ts';
import { pilotOf } from './pilots.ts';
import { fire } from './shots.ts';
import { Beam, FIELD, Layer, Match, Pilot, Ship } from './state.ts';

const DART = [
  { x: 18, y: 0 },
  { x: -12, y: 12 },
  { x: -6, y: 0 },
  { x: -12, y: -12 },
];
const Hull = defineTemplate(
  Outline({ points: DART }),
  Rotation({ angle: -TAU / 4 }),
  Velocity(),
  Body({ restitution: 1, canSleep: false, layer: Layer.SHIP, mask: Layer.ROCK | Layer.SAUCER }),
);
/** How far from the centre of the field each player starts, so that ships come on side by side. */
const BERTHS = [0, 70, -70, 140, -140, 210, -210, 280];
const RELOAD_SECONDS = 0.16;
const RESPAWN_SECONDS = 1.8;

function launch(world: World, player: number): Entity {
  const at = { x: FIELD.width / 2 + BERTHS[player % BERTHS.length], y: FIELD.height / 2 };
  world.emit(Launched, { at, player });
  return Hull.spawn(world, Name({ text: `ship ${player}` }), Ship({ player }), Position(at));
}

/** Wrecks a ship and takes a life from its pilot, unless it is shielded. */
export function strikeShip(world: World, ship: Entity, at: Vector): void {
  const { player, shield } = world.get(ship, Ship);
  if (shield > 0) {
    world.emit(Deflected, { at });
    return;
  }
  explode(world, ship, { kind: 'ship', player });
  const seat = pilotOf(world, player);
  if (!seat) return;
  const pilot = world.edit(seat, Pilot);
  pilot.lives -= 1;
  pilot.respawn = RESPAWN_SECONDS;
}

/** Gives a ship to each pilot who has none, has a life left and has waited long enough. */
export const launchShips: System = {
  name: 'launch ships',
  step({ world, dt }) {
    if (world.resource(Match).phase === 'over') return;
    for (const { pilot } of world.select({ pilot: Pilot })) {
      if (pilot.lives === 0 || world.isAlive(pilot.ship)) continue;
      if (pilot.respawn > 0) pilot.respawn -= dt;
      else pilot.ship = launch(world, pilot.player);
    }
  },
};

/** Fires and reloads the guns, and runs the shields down. */
export const armShips: System = {
  name: 'arm ships',
  step({ world, dt }) {
    for (const { entity, ship, rotation } of world.select({ ship: Ship, rotation: Rotation })) {
      const trigger = Steer.read(world, ship.player).fire;
      // Tapping is a little quicker than holding, and a tap that comes slightly early is not lost.
      const fires = trigger.pressed ? ship.reload < RELOAD_SECONDS / 2 : trigger.held && ship.reload === 0;
      const usesGun = fires && !world.has(entity, Beam);
      if (usesGun) fire(world, entity, rotation.angle);
      ship.reload = usesGun ? RELOAD_SECONDS : Math.max(0, ship.reload - dt);
      ship.shield = Math.max(0, ship.shield - dt);
    }
  },
};
