import { jointGrid } from '../../bodies/layouts/joint-grid.ts';
import { bareBox2D } from '../../bodies/rigs/box2d.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(jointGrid, bareBox2D);
