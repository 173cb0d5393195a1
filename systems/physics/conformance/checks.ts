import { chainChecks } from './chains.ts';
import type { ConformanceCheck } from './check.ts';
import { collisionChecks } from './collisions.ts';
import { jointSettingChecks } from './joint-settings.ts';
import { jointChecks } from './joints.ts';
import { motionChecks } from './motion.ts';
import { sleepChecks } from './sleep.ts';
import { touchChecks } from './touches.ts';
import { worldChecks } from './worlds.ts';

/** Every promise of the engine interface. Expected values come from mechanics, never from another engine. */
export const conformanceChecks: readonly ConformanceCheck[] = [
  ...motionChecks,
  ...collisionChecks,
  ...chainChecks,
  ...touchChecks,
  ...sleepChecks,
  ...jointChecks,
  ...jointSettingChecks,
  ...worldChecks,
];
