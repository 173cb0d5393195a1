import type { FieldSettings } from './field/index.ts';

const calm = matchMedia('(prefers-reduced-motion: reduce)');
/** When styles/touch.css lays the field on its side. */
const uprightPhone = matchMedia('(orientation: portrait) and (pointer: coarse)');

/** The field's settings, as the player's device has them at this moment. */
export const preferences: FieldSettings = {
  get reducedMotion() {
    return calm.matches;
  },
  get textAngle() {
    return uprightPhone.matches ? -Math.PI / 2 : 0;
  },
};
