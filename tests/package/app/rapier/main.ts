import { rapier } from 'bolide/physics/rapier';
import { drop } from '../drop.ts';

await drop(rapier());
