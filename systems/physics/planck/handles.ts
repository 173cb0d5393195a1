import type { Body } from 'planck';
import type { BodyHandle } from '../engine/engine.ts';

/** The handle of each body made through the engine interface, and of none made through the native world. */
export const handles = new WeakMap<Body, BodyHandle>();
