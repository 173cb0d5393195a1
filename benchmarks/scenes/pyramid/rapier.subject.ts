import { pyramid } from '../../bodies/layouts/pyramid.ts';
import { wiredRapier } from '../../bodies/rigs/rapier.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(pyramid, wiredRapier);
