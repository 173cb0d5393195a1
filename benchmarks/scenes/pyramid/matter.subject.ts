import { pyramid } from '../../bodies/layouts/pyramid.ts';
import { wiredMatter } from '../../bodies/rigs/matter.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(pyramid, wiredMatter);
