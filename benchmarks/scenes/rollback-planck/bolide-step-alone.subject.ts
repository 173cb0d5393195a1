export { default } from '../bodies-planck/bolide.subject.ts';
