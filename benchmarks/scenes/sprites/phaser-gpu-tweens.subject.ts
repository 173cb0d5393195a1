import { phaserGpuTweens } from '../../drifting/phaser-gpu-layer.ts';
import { look } from './scene.ts';

export default phaserGpuTweens(look);
