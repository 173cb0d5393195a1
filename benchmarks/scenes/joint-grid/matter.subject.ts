import { jointGrid } from '../../bodies/layouts/joint-grid.ts';
import { wiredMatter } from '../../bodies/rigs/matter.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(jointGrid, wiredMatter);
