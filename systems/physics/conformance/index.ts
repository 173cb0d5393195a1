// Proves an engine adapter against values from mechanics, under any test framework or none.

export type { ConformanceCheck } from './check.ts';
export { conformanceChecks } from './checks.ts';
export { type ConformanceFailure, type ConformanceReport, runConformance } from './run.ts';
