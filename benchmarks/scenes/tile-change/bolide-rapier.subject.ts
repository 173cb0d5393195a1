import { rapier } from 'bolide/physics/rapier';
import { changing } from '../../tiles/bolide.ts';

export default changing(rapier);
