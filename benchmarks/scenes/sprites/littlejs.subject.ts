import { littleJs } from '../../drifting/littlejs.ts';
import { look } from './scene.ts';

export default littleJs(look);
