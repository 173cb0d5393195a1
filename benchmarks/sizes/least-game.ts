// The part of the kernel that no game can do without. A bundler drops the rest unless it is imported.
export { createRuntime, defineComponent } from 'bolide';
