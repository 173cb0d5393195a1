import { rocks } from '../../bodies/layouts/rocks.ts';
import { wiredMatter } from '../../bodies/rigs/matter.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(rocks, wiredMatter);
