import { rocks } from '../../bodies/layouts/rocks.ts';
import { bareBox2D } from '../../bodies/rigs/box2d.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(rocks, bareBox2D);
