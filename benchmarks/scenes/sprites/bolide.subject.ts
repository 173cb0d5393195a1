import { bolideSprites } from '../../drifting/bolide.ts';
import { look } from './scene.ts';

export default bolideSprites(look);
