import { phaserGpuLayer } from '../../drifting/phaser-gpu-layer.ts';
import { look } from './scene.ts';

export default phaserGpuLayer(look);
