import { pixiGraphics } from '../../drifting/pixi-graphics.ts';
import { look } from './scene.ts';

export default pixiGraphics(look);
