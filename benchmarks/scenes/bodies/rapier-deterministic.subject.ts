import { rocks } from '../../bodies/layouts/rocks.ts';
import { wiredDeterministicRapier } from '../../bodies/rigs/rapier.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(rocks, wiredDeterministicRapier);
