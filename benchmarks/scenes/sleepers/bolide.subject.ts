import { box2d } from 'bolide/physics/box2d';
import { sleepers } from '../../bodies/layouts/sleepers.ts';
import { bolideOn } from '../../bodies/rigs/bolide.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(sleepers, bolideOn(box2d()));
