import { sleepers } from '../../bodies/layouts/sleepers.ts';
import { barePlanck } from '../../bodies/rigs/planck.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(sleepers, barePlanck);
