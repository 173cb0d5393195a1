export { changing as default } from '../../tiles/bolide.ts';
