import { planck } from 'bolide/physics/planck';
import { drop } from '../drop.ts';

await drop(planck());
