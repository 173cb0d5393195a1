import type { Engine } from '../engine/engine.ts';
import type { ConformanceCheck } from './check.ts';
import { conformanceChecks } from './checks.ts';

/** A check that an engine failed. */
export interface ConformanceFailure {
  readonly name: string;
  /** What the check or the engine threw. */
  readonly error: Error;
}

/** How an engine did. It conforms if `failed` is empty. */
export interface ConformanceReport {
  /** The names of the checks that held. */
  readonly passed: readonly string[];
  readonly failed: readonly ConformanceFailure[];
  /** The score and each failure, for printing. */
  readonly summary: string;
}

/** Runs every check on an engine, each in a new world. A failure is reported, not thrown. */
export async function runConformance(
  engine: Engine,
  checks: readonly ConformanceCheck[] = conformanceChecks,
): Promise<ConformanceReport> {
  if (typeof engine?.createWorld !== 'function') {
    throw new TypeError('runConformance needs an engine, such as planck(); remember to call it.');
  }
  const passed: string[] = [];
  const failed: ConformanceFailure[] = [];
  for (const check of checks) {
    try {
      await check.run(engine);
      passed.push(check.name);
    } catch (cause) {
      failed.push({
        name: check.name,
        error: cause instanceof Error ? cause : new Error(String(cause), { cause }),
      });
    }
  }
  const score = `${engine.name} passed ${passed.length} of ${checks.length} checks.`;
  const faults = failed.map(({ name, error }) => `Failed: ${name}\n  ${error.message}`);
  return { passed, failed, summary: [score, ...faults].join('\n') };
}
