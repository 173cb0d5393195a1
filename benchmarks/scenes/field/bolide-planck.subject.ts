import { planck } from 'bolide/physics/planck';
import { bolide } from '../../field/bolide.ts';

export default bolide(planck());
