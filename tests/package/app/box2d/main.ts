import { box2d } from 'bolide/physics/box2d';
import { drop } from '../drop.ts';

await drop(box2d());
