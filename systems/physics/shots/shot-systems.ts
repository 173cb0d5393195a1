import { Body, Position, Projectile, Rotation, Velocity } from '../../../components/index.ts';
import {
  type Entity,
  Local,
  Priority,
  type System,
  slotOf,
  type World,
  wrapAngle,
} from '../../../src/index.ts';
import { wrapPoint } from '../../wrap/index.ts';
import type { BodyFinder } from '../queries/body-finder.ts';
import { lapsAlong, MAX_LAPS } from '../queries/search-laps.ts';
import { ProjectileHit } from './projectile-hit.ts';
import { StartPoses } from './start-poses.ts';
import { type Flight, findStrike, type Strike } from './strike.ts';

interface Hit extends Strike {
  readonly projectile: Entity;
  readonly target: Entity;
}

/**
 * The systems that fly shots, one on each side of motion and physics. The second sets each shot's pose from where
 * the first saw it, so a shot moves once whether or not `motion()` has moved it in between.
 */
export function shotSystems(world: World, finder: BodyFinder): System[] {
  const shots = world.query({ all: [Projectile, Position, Velocity], none: [Body, Local] });
  const starts = new StartPoses(world, finder.area);
  let isRecorded = false;

  const firstHit = (projectile: Entity, flight: Flight, longestTravel: number): Hit | undefined => {
    const { mask, ignore } = world.get(projectile, Projectile);
    const { from, by } = flight;
    const share = Math.min(1, MAX_LAPS / lapsAlong(finder.area, by.x, by.y));
    const reach = flight.radius + longestTravel;
    const { x, y } = wrapPoint(finder.area, from);
    const inside = { ...flight, from: { x, y } };
    const sweep = { x, y, dx: by.x * share, dy: by.y * share, reachX: reach, reachY: reach };
    let first: Hit | undefined;
    for (const body of finder.near(sweep, mask, ignore)) {
      const strike = findStrike(inside, body, starts.travelOf(slotOf(body.entity)));
      if (!strike) continue;
      const isSooner = !first || (strike.time - first.time || slotOf(body.entity) - slotOf(first.target)) < 0;
      if (isSooner) first = { ...strike, projectile, target: body.entity };
    }
    return first;
  };

  const fly = (dt: number): Hit[] => {
    const { x, y } = world.columns(Position);
    const { x: speedX, y: speedY, angular } = world.readColumns(Velocity);
    const { radius } = world.readColumns(Projectile);
    const longestTravel = starts.longestTravel();
    const hits: Hit[] = [];
    for (const slot of shots.slots) {
      const from = starts.at(slot);
      if (!from) continue;
      const entity = world.entityAt(slot);
      const by = { x: speedX[slot] * dt, y: speedY[slot] * dt };
      const isSound = Number.isFinite(from.x + from.y + by.x + by.y + radius[slot]);
      const hit = isSound ? firstHit(entity, { from, by, radius: radius[slot] }, longestTravel) : undefined;
      if (hit) hits.push(hit);
      const end = wrapPoint(finder.area, hit?.rest ?? { x: from.x + by.x, y: from.y + by.y });
      x[slot] = end.x;
      y[slot] = end.y;
      if (angular[slot] === 0 || !world.has(entity, Rotation)) continue;
      world.columns(Rotation).angle[slot] = wrapAngle(from.angle + angular[slot] * dt);
    }
    return hits;
  };

  return [
    {
      name: 'physics: aim shots',
      priority: Priority.LOW + 0.5,
      step() {
        isRecorded = shots.size > 0;
        if (isRecorded) starts.record(shots);
      },
    },
    {
      name: 'physics: fly shots',
      priority: Priority.LOW - 0.5,
      step({ dt }) {
        if (!isRecorded) return;
        for (const { projectile, target, point, normal } of fly(dt).sort((a, b) => a.time - b.time)) {
          world.emit(ProjectileHit, { projectile, target, point: wrapPoint(finder.area, point), normal });
        }
      },
    },
  ];
}
