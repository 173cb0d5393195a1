import { planck } from 'bolide/physics/planck';
import { jointGrid } from '../../bodies/layouts/joint-grid.ts';
import { bolideOn } from '../../bodies/rigs/bolide.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(jointGrid, bolideOn(planck()));
