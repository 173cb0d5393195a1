import { paintAtlas } from '../../drifting/atlas.ts';
import { pixiParticles } from '../../drifting/pixi-particles.ts';
import { look } from '../sprites/scene.ts';

export default pixiParticles(look, paintAtlas, { sortsByY: true });
