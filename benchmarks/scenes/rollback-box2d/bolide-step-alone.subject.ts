export { default } from '../bodies/bolide.subject.ts';
