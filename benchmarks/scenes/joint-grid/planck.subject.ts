import { jointGrid } from '../../bodies/layouts/joint-grid.ts';
import { wiredPlanck } from '../../bodies/rigs/planck.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(jointGrid, wiredPlanck);
