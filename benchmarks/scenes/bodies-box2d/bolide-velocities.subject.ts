import { box2d } from 'bolide/physics/box2d';
import { bolide, speedometer } from '../../bodies/bolide.ts';

export default bolide(box2d(), speedometer);
