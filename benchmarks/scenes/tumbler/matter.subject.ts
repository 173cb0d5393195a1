import { tumbler } from '../../bodies/layouts/tumbler.ts';
import { wiredMatter } from '../../bodies/rigs/matter.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(tumbler, wiredMatter);
