import { planck } from 'bolide/physics/planck';
import { bolide, speedometer } from '../../bodies/bolide.ts';

export default bolide(planck(), speedometer);
