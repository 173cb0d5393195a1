import { Settings } from 'planck';

/** Those of Planck's settings that a world chooses for itself. */
export type Tuning = Pick<
  typeof Settings,
  'lengthUnitsPerMeter' | 'velocityThreshold' | 'maxTranslation' | 'maxRotation'
>;

/**
 * Planck keeps its settings in one global. They are ours only while `action` runs, so neither a
 * second runtime nor other code that uses Planck sees them.
 */
export function withSettings(tuning: Tuning, action: () => void): void {
  const { lengthUnitsPerMeter, velocityThreshold, maxTranslation, maxRotation } = Settings;
  Object.assign(Settings, tuning);
  try {
    action();
  } finally {
    Object.assign(Settings, { lengthUnitsPerMeter, velocityThreshold, maxTranslation, maxRotation });
  }
}
