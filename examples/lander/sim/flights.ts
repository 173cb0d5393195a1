import type { System, World } from 'bolide';
import { Body } from 'bolide/components';
import { spawnLander } from './lander.ts';
import { Controls, FRESH_MISSION, Mission, Pad, SITE, Terrain } from './state.ts';
import { spawnTerrain, surfaceOf } from './terrain.ts';

/** Begins the first flight, and the next one when the pilot asks for it. */
export function flights(world: World): System {
  const bodies = world.query(Body);
  const wreckage = world.query({ all: [Body], none: [Terrain, Pad] });
  const terrains = world.query(Terrain);
  const mission = world.resource(Mission);

  /** Another try at a site finds the craters of the last. */
  function begin(isNewSite: boolean): void {
    for (const body of isNewSite ? bodies : wreckage) world.despawn(body);
    mission.phase = 'flying';
    if (isNewSite) spawnTerrain(world, mission.site);
    const heights = [...terrains].flatMap((terrain) => surfaceOf(world, terrain).map(({ y }) => y));
    const peak = Math.min(...heights);
    const drift = world.random.pick([-1, 1]) * Math.min(90, 15 * mission.site);
    spawnLander(world, { x: SITE.width / 2, y: peak - 240 }, { x: drift, y: 0 });
  }

  return {
    name: 'flights',
    step() {
      if (bodies.size === 0) return begin(true);
      if (mission.phase === 'flying' || !Controls.read(world).next.pressed) return;
      const isNewSite = mission.phase === 'landed' || mission.landers === 0;
      if (mission.phase === 'landed') mission.site++;
      if (mission.landers === 0) Object.assign(mission, FRESH_MISSION);
      begin(isNewSite);
    },
  };
}
