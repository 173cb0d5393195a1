import { box2d } from 'bolide/physics/box2d';
import { pyramid } from '../../bodies/layouts/pyramid.ts';
import { bolideOn } from '../../bodies/rigs/bolide.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(pyramid, bolideOn(box2d()));
