import { box2d } from 'bolide/physics/box2d';
import { rocks } from '../../bodies/layouts/rocks.ts';
import { readingVelocities } from '../../bodies/rigs/bolide-velocities.ts';
import { physicsSubject } from '../../bodies/subject.ts';

export default physicsSubject(rocks, readingVelocities(box2d()));
