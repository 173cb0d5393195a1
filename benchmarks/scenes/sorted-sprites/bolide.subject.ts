import { bolideSortedSprites } from '../../drifting/bolide.ts';
import { look } from '../sprites/scene.ts';

export default bolideSortedSprites(look);
