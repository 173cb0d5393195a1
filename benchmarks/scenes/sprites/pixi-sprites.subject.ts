import { pixiSprites } from '../../drifting/pixi-sprites.ts';
import { look } from './scene.ts';

export default pixiSprites(look);
