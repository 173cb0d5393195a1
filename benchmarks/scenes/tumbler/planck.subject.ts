import { tumbler } from '../../bodies/layouts/tumbler.ts';
import { wiredPlanck } from '../../bodies/rigs/planck.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(tumbler, wiredPlanck);
