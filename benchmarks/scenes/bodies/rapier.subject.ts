import { rocks } from '../../bodies/layouts/rocks.ts';
import { wiredRapier } from '../../bodies/rigs/rapier.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(rocks, wiredRapier);
