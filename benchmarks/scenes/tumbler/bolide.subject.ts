import { box2d } from 'bolide/physics/box2d';
import { tumbler } from '../../bodies/layouts/tumbler.ts';
import { bolideOn } from '../../bodies/rigs/bolide.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(tumbler, bolideOn(box2d()));
