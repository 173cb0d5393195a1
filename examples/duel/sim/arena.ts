import { distance, polar, type System, TAU, type World } from 'bolide';
import { Body, Chain, ForceField, Polygon, Position, Rotation, Velocity } from 'bolide/components';
import { add } from 'bolide/geometry';
import { ARENA, Bolt, DOCKS, Duel, Incident, Layer, Ore, Tug, WELL, winnerOf } from './state.ts';
import { sendHome } from './tugs.ts';

const GRAVITY = { pull: 520, innerRadius: 60 };
const ORE_IN_PLAY = 5;

export function buildArena(world: World): void {
  const { width, height } = ARENA;
  const points = [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
  world.spawn(
    Position(),
    Chain({ points, loop: true }),
    Body({ type: 'static', restitution: 0.6, layer: Layer.WALL }),
  );
  world.spawn(
    Position({ x: WELL.x, y: WELL.y }),
    ForceField({ ...GRAVITY, falloff: 'inverse-square', radius: WELL.reach }),
  );
}

/** Puts a lump in a circular orbit. */
function spawnOre(world: World): void {
  const { random } = world;
  const [angle, radius] = [random.between(0, TAU), random.between(110, 250)];
  const speed = GRAVITY.innerRadius * Math.sqrt(GRAVITY.pull / radius);
  world.spawn(
    Ore(),
    Position(add(WELL, polar(angle, radius))),
    Rotation(),
    Velocity({ ...polar(angle + TAU / 4, speed), angular: random.between(-1.5, 1.5) }),
    Polygon({ sides: random.integer(5, 7), radius: random.between(13, 17) }),
    Body({ restitution: 0.5, canSleep: false, layer: Layer.ORE }),
  );
}

/** The well takes what falls in, a dock takes ore for a point, and new ore replaces the old. */
export const runArena: System = {
  name: 'run arena',
  step({ world }) {
    const duel = world.resource(Duel);
    for (const entity of world.query({ any: [Ore, Tug, Bolt] })) {
      const at = world.get(entity, Position);
      const player = DOCKS.findIndex((dock) => distance(dock, at) < dock.radius);
      if (distance(WELL, at) < WELL.radius) {
        if (!world.has(entity, Bolt)) world.emit(Incident, { kind: 'swallowed', at });
        if (world.has(entity, Tug)) sendHome(world, entity);
        else world.despawn(entity);
      } else if (player >= 0 && world.has(entity, Ore) && winnerOf(duel) < 0) {
        duel.points[player]++;
        world.emit(Incident, { kind: 'delivered', at, player });
        world.despawn(entity);
      }
    }
    while (world.query(Ore).size < ORE_IN_PLAY) spawnOre(world);
  },
};
