// Timers and lifetimes, on simulation time. `Timer`, `Lifetime` and `TimerFired` are in bolide/components.

export { after, every, fired } from './named-timers.ts';
export { timers } from './timers-plugin.ts';
