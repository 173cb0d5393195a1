import { planck } from 'bolide/physics/planck';
import { pyramid } from '../../bodies/layouts/pyramid.ts';
import { bolideOn } from '../../bodies/rigs/bolide.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(pyramid, bolideOn(planck()));
