export { default } from '../bodies-box2d/bolide.subject.ts';
