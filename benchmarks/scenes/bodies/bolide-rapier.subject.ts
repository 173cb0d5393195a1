import { rapier } from 'bolide/physics/rapier';
import { rocks } from '../../bodies/layouts/rocks.ts';
import { bolideOn } from '../../bodies/rigs/bolide.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(rocks, bolideOn(rapier()));
