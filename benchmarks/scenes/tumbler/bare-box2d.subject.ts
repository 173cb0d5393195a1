import { tumbler } from '../../bodies/layouts/tumbler.ts';
import { bareBox2D } from '../../bodies/rigs/box2d.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(tumbler, bareBox2D);
