import { box2d } from 'bolide/physics/box2d';
import { rocks } from '../../bodies/layouts/rocks.ts';
import { rollingBack } from '../../bodies/rigs/bolide-rollback.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(rocks, rollingBack(box2d()));
