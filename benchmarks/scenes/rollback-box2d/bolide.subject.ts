import { box2d } from 'bolide/physics/box2d';
import { rollingBack } from '../../bodies/rollback.ts';

export default rollingBack(box2d());
