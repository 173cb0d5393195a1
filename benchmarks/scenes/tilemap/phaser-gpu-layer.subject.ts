import { phaserTiles } from '../../tiles/phaser.ts';

export default phaserTiles(true);
