import { box2d } from 'bolide/physics/box2d';
import { bolide } from '../../field/bolide.ts';

export default bolide(box2d());
