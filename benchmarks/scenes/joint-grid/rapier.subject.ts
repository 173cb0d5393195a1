import { jointGrid } from '../../bodies/layouts/joint-grid.ts';
import { wiredRapier } from '../../bodies/rigs/rapier.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(jointGrid, wiredRapier);
