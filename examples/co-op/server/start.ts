import { box2d } from 'bolide/physics/box2d';
import { launch } from './launch.ts';
import { rooms } from './rooms.ts';

await launch('co-op', rooms(box2d()));
