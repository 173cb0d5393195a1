import { bolide } from '../../drifting/bolide.ts';
import { look } from './scene.ts';

export default bolide(look);
