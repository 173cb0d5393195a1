import type { System, World } from 'bolide';
import { Body } from 'bolide/components';
import { spawnLander } from './lander.ts';
import { Controls, FRESH_MISSION, Mission, SITE } from './state.ts';
import { spawnTerrain } from './terrain.ts';

/** Begins the first flight, and the next one when the pilot asks for it. */
export function flights(world: World): System {
  const bodies = world.query(Body);
  const mission = world.resource(Mission);

  function begin(): void {
    for (const body of bodies) world.despawn(body);
    mission.phase = 'flying';
    const peak = spawnTerrain(world, mission.site);
    const drift = world.random.pick([-1, 1]) * Math.min(90, 15 * mission.site);
    spawnLander(world, { x: SITE.width / 2, y: peak - 240 }, { x: drift, y: 0 });
  }

  return {
    name: 'flights',
    step() {
      if (bodies.size === 0) return begin();
      if (mission.phase === 'flying' || !Controls.read(world).next.pressed) return;
      if (mission.phase === 'landed') mission.site++;
      if (mission.landers === 0) Object.assign(mission, FRESH_MISSION);
      begin();
    },
  };
}
