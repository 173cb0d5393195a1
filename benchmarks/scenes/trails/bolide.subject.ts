import { Position, Trail, Velocity } from 'bolide/components';
import { linesTrial } from '../../drifting/bolide-lines.ts';
import { createDrifters } from '../../drifting/drifters.ts';
import type { Subject } from '../../harness/subject.ts';
import { TRAIL } from './scene.ts';

export default ((setting) =>
  linesTrial(setting, (world) => {
    for (const { x, y, velocity, color } of createDrifters(setting)) {
      world.spawn(Position({ x, y }), Velocity(velocity), Trail({ ...TRAIL, endWidth: TRAIL.width, color }));
    }
  })) satisfies Subject;
