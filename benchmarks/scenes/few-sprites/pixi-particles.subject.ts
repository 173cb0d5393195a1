export { default } from '../sprites/pixi-particles.subject.ts';
