// Kinematic characters that walk, jump and ride. The component `Character` is in bolide/components.

export { characters } from './characters-plugin.ts';
