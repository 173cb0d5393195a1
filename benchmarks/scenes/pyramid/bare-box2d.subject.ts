import { pyramid } from '../../bodies/layouts/pyramid.ts';
import { bareBox2D } from '../../bodies/rigs/box2d.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(pyramid, bareBox2D);
