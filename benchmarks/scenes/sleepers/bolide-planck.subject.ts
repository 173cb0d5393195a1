import { planck } from 'bolide/physics/planck';
import { sleepers } from '../../bodies/layouts/sleepers.ts';
import { bolideOn } from '../../bodies/rigs/bolide.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(sleepers, bolideOn(planck()));
