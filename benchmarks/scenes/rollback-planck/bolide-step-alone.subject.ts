export { default } from '../bodies/bolide-planck.subject.ts';
