import { planck } from 'bolide/physics/planck';
import { tumbler } from '../../bodies/layouts/tumbler.ts';
import { bolideOn } from '../../bodies/rigs/bolide.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(tumbler, bolideOn(planck()));
