export { default } from '../polygons/bolide.subject.ts';
