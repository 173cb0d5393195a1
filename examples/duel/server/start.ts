import { box2d } from 'bolide/physics/box2d';
import { launch } from '../../co-op/server/launch.ts';
import { rooms } from './rooms.ts';

await launch('duel', rooms(box2d()));
