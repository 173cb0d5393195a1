import { sleepers } from '../../bodies/layouts/sleepers.ts';
import { bareBox2D } from '../../bodies/rigs/box2d.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(sleepers, bareBox2D);
