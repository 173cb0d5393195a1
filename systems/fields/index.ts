// Forces that act over an area: gravity wells, wind and blasts. The `ForceField` component is in `bolide/components`.

export { type BlastHit, type BlastOptions, blast } from './blast.ts';
export { fields } from './fields-plugin.ts';
