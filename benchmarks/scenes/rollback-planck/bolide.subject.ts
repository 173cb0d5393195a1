import { planck } from 'bolide/physics/planck';
import { rollingBack } from '../../bodies/rollback.ts';

export default rollingBack(planck());
