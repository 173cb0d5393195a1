export { default } from '../sprites/bolide.subject.ts';
