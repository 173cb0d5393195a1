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
  /** The names of the checks of optional members that the engine leaves out. `runConformance` always sets it. */
  readonly skipped?: readonly string[];
  /** The score, each failure and each skipped check, for printing. */
  readonly summary: string;
}

/**
 * Runs every check on an engine, each in a new world. A failure is reported, not thrown.
 *
 * @example
 * ```ts
 * import { runConformance } from 'bolide/physics/conformance';
 * import { planck } from 'bolide/physics/planck';
 *
 * const { failed, summary } = await runConformance(planck());
 * if (failed.length > 0) throw new Error(summary);
 * ```
 */
export async function runConformance(
  engine: Engine,
  checks: readonly ConformanceCheck[] = conformanceChecks,
): Promise<ConformanceReport> {
  if (typeof engine?.createWorld !== 'function') {
    throw new TypeError('runConformance needs an engine, such as planck(); remember to call it.');
  }
  const passed: string[] = [];
  const failed: ConformanceFailure[] = [];
  const skips: { name: string; reason: string }[] = [];
  for (const check of checks) {
    try {
      const reason = await check.skipReason?.(engine);
      if (reason !== undefined) {
        skips.push({ name: check.name, reason });
        continue;
      }
      await check.run(engine);
      passed.push(check.name);
    } catch (cause) {
      failed.push({
        name: check.name,
        error: cause instanceof Error ? cause : new Error(String(cause), { cause }),
      });
    }
  }
  const rest = skips.length > 0 ? `, and ${skips.length} did not apply` : '';
  const summary = [
    `${engine.name} passed ${passed.length} of ${checks.length} checks${rest}.`,
    ...failed.map(({ name, error }) => `Failed: ${name}\n  ${error.message}`),
    ...skips.map(({ name, reason }) => `Skipped: ${name}\n  ${reason}`),
  ].join('\n');
  return { passed, failed, skipped: skips.map(({ name }) => name), summary };
}
