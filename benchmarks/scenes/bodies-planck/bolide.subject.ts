import { planck } from 'bolide/physics/planck';
import { bolide } from '../../bodies/bolide.ts';

export default bolide(planck());
