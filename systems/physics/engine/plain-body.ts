import type { BodySettings } from './engine.ts';

/** A dynamic body with nothing special about it, for scenes that drive an engine without a world. */
export const PLAIN_BODY: BodySettings = {
  type: 'dynamic',
  linearDamping: 0,
  angularDamping: 0,
  gravityScale: 1,
  fixedRotation: false,
  canSleep: true,
  bullet: false,
};
