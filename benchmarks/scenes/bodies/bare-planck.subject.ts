import { rocks } from '../../bodies/layouts/rocks.ts';
import { barePlanck } from '../../bodies/rigs/planck.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(rocks, barePlanck);
