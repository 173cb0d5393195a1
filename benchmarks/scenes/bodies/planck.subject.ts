import { rocks } from '../../bodies/layouts/rocks.ts';
import { wiredPlanck } from '../../bodies/rigs/planck.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(rocks, wiredPlanck);
