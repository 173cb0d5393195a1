import { planck } from 'bolide/physics/planck';
import { rocks } from '../../bodies/layouts/rocks.ts';
import { bolideOn } from '../../bodies/rigs/bolide.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(rocks, bolideOn(planck()));
