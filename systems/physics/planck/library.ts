import type * as PlanckModule from 'planck';
import { atan2, cos, sin } from '../../../src/index.ts';
import { type DrivenJointClass, drivenJointClass } from './driven-joint.ts';
import { type WeighedPolygonClass, weighedPolygonClass } from './weighed-polygon.ts';

/** One copy of Planck, with the adapter's subclasses of its classes. It is frozen, so snapshots do not look into it. */
export type Planck = typeof PlanckModule & {
  readonly DrivenJoint: DrivenJointClass;
  readonly WeighedPolygon: WeighedPolygonClass;
};

const loaded = new WeakMap<object, Planck>();

async function importExact(): Promise<typeof PlanckModule> {
  const copy = await import('./vendor/planck.js');
  copy.useTrigonometry({ sin, cos, atan2 });
  return copy as unknown as typeof PlanckModule;
}

/** Whether an import failed for want of the package: in Node, or in the module that Vite puts in its place. */
const isMissing = (error: unknown): boolean =>
  (error as { code?: string })?.code === 'ERR_MODULE_NOT_FOUND' ||
  /Could not resolve "planck"/.test(`${error}`);

/** The package is optional, since Yarn 1 refuses its latest version on Node 20. Bolide's copy then stands in. */
async function importOwn(): Promise<typeof PlanckModule> {
  try {
    const module = await import('planck');
    if (typeof module.World === 'function') return module;
  } catch (error) {
    if (!isMissing(error)) throw error;
  }
  return importExact();
}

/** Fetches the app's own `planck` package, or else Bolide's copy of it that uses the kernel's trigonometry. */
export async function loadPlanck(isExact: boolean): Promise<Planck> {
  const module = await (isExact ? importExact() : importOwn());
  const planck =
    loaded.get(module.World) ??
    Object.freeze({
      ...module,
      DrivenJoint: drivenJointClass(module),
      WeighedPolygon: weighedPolygonClass(module),
    });
  loaded.set(module.World, planck);
  return planck;
}
