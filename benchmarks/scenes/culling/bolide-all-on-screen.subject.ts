import { bolideSprites } from '../../drifting/bolide.ts';
import { look } from '../sprites/scene.ts';
import { SCREENS } from './scene.ts';

export default bolideSprites(look, { screens: SCREENS, zoom: 1 / SCREENS });
