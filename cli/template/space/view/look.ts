import { createRandom, Local, type System, type World } from 'bolide';
import { Circle, DrawOrder, Emitter, Glow, Position, Projectile, Renderable } from 'bolide/components';
import { Controls, FIELD, Rock, Ship, Star } from '../sim/state.ts';
import { PALETTE } from './palette.ts';

const FLAME = Emitter({
  offsetX: -10,
  direction: Math.PI,
  spread: 0.5,
  speed: 160,
  life: 0.35,
  size: 9,
  endScale: 0.2,
  color: PALETTE.flame,
  blend: 'add',
});

/** Scatters distant stars. They are `Local`, and use their own generator, so that the game plays the same without them. */
export function spawnSky(world: World): void {
  const random = createRandom(7);
  for (let i = 0; i < 120; i++) {
    world.spawn(
      Local(),
      Position({ x: random.between(0, FIELD.width), y: random.between(0, FIELD.height) }),
      Circle({ radius: random.between(0.5, 1.5) }),
      Renderable({ alpha: random.between(0.15, 0.6) }),
      DrawOrder({ z: -1 }),
    );
  }
}

/** Paints each thing as it appears, and lights the ship's flame. */
export function look(world: World): System {
  const unpainted = [
    { kind: Ship, paint: Renderable({ fill: PALETTE.hull, stroke: PALETTE.ship }) },
    { kind: Rock, paint: Renderable({ fill: PALETTE.hull, stroke: PALETTE.rock }) },
    { kind: Star, paint: Renderable({ fill: PALETTE.star }) },
    { kind: Projectile, paint: Renderable({ fill: PALETTE.shot }) },
  ].map(({ kind, paint }) => ({ entities: world.query({ all: [kind], none: [Renderable] }), paint }));
  const ships = world.query(Ship);

  return {
    name: 'look',
    frame() {
      for (const { entities, paint } of unpainted) {
        for (const entity of entities) world.add(entity, paint, Glow());
      }
      for (const ship of ships) {
        if (!world.has(ship, Emitter)) world.add(ship, FLAME);
        world.edit(ship, Emitter).rate = Controls.read(world).thrust.held ? 140 : 0;
      }
    },
  };
}
