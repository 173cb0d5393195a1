export { scrolling as default } from '../../tiles/bolide.ts';
