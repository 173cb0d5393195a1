import { pyramid } from '../../bodies/layouts/pyramid.ts';
import { wiredPlanck } from '../../bodies/rigs/planck.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(pyramid, wiredPlanck);
