import { planck } from 'bolide/physics/planck';
import { changing } from '../../tiles/bolide.ts';

export default changing(planck);
