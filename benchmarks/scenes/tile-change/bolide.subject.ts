import { box2d } from 'bolide/physics/box2d';
import { changing } from '../../tiles/bolide.ts';

export default changing(box2d);
