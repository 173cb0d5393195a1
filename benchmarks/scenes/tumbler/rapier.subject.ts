import { tumbler } from '../../bodies/layouts/tumbler.ts';
import { wiredRapier } from '../../bodies/rigs/rapier.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(tumbler, wiredRapier);
