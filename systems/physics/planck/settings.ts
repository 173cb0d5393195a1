import type { Planck } from './library.ts';

/** Those of Planck's settings that a world chooses for itself. */
export type Tuning = Pick<
  Planck['Settings'],
  'lengthUnitsPerMeter' | 'velocityThreshold' | 'maxTranslation' | 'maxRotation'
>;

/**
 * Planck keeps its settings in one global. They are ours only while `action` runs, so neither a
 * second runtime nor other code that uses Planck sees them.
 */
export function withSettings({ Settings }: Planck, tuning: Tuning, action: () => void): void {
  const { lengthUnitsPerMeter, velocityThreshold, maxTranslation, maxRotation } = Settings;
  Object.assign(Settings, tuning);
  try {
    action();
  } finally {
    Object.assign(Settings, { lengthUnitsPerMeter, velocityThreshold, maxTranslation, maxRotation });
  }
}

/** Shapes and their bounds take margins from Planck's unit of length, so it is ours while they are made or moved. */
export function inMetres({ Settings }: Planck, action: () => void): void {
  const { lengthUnitsPerMeter } = Settings;
  Settings.lengthUnitsPerMeter = 1;
  try {
    action();
  } finally {
    Settings.lengthUnitsPerMeter = lengthUnitsPerMeter;
  }
}
