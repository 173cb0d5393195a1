import { phaserImages } from '../../drifting/phaser-images.ts';
import { look } from './scene.ts';

export default phaserImages(look);
