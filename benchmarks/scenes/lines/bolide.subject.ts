import { Line, Position, Velocity } from 'bolide/components';
import { linesTrial } from '../../drifting/bolide-lines.ts';
import type { Subject } from '../../harness/subject.ts';
import { createEnds, WIDTH } from './scene.ts';

export default ((setting) =>
  linesTrial(setting, (world) => {
    const ends = createEnds(setting);
    const entities = ends.map(({ x, y, velocity }) => world.spawn(Position({ x, y }), Velocity(velocity)));
    for (let i = 0; i < ends.length; i += 2) {
      world.add(entities[i], Line({ to: entities[i + 1], width: WIDTH, color: ends[i].color }));
    }
  })) satisfies Subject;
