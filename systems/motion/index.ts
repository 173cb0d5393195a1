// Straight-line movement for entities that need no physics.

export { motion } from './motion.ts';
