import type { Renderer } from 'pixi.js';

interface Extension {
  readonly name: string;
  readonly value: unknown;
}

interface Part {
  init?(options: object): unknown;
  contextChange?(context: unknown): void;
}

/** The members of Pixi's renderer that its types hide. The lists in `config` grow as modules are loaded. */
interface RendererInternals {
  readonly config: Record<'systems' | 'renderPipes' | 'renderPipeAdaptors', readonly Extension[]>;
  readonly renderPipes: Record<string, Part | undefined>;
  readonly _systemsHash: Record<string, Part | undefined>;
  readonly _initOptions: object;
  _addSystems(systems: readonly Extension[]): void;
  _addPipes(pipes: readonly Extension[], adaptors: readonly Extension[]): void;
}

/**
 * Lets the renderer draw the classes of Pixi, such as `Graphics`, that come in a chunk loaded after it has
 * started. Pixi alone knows only those loaded before, and throws at any other.
 */
export function adoptLateExtensions(renderer: Renderer): void {
  const internals = renderer as unknown as RendererInternals;
  const { config, renderPipes, _systemsHash: systems } = internals;
  const count = (): number => config.systems.length + config.renderPipes.length;
  let adopted = count();

  function prerender(): void {
    if (adopted === count()) return;
    adopted = count();
    const newSystems = config.systems.filter(({ name }) => !systems[name]);
    const newPipes = config.renderPipes.filter(({ name }) => !renderPipes[name]);
    internals._addSystems(newSystems);
    internals._addPipes(newPipes, config.renderPipeAdaptors);
    const context = 'gl' in renderer ? renderer.gl : 'gpu' in renderer ? renderer.gpu : undefined;
    const parts = [
      ...newSystems.map(({ name }) => systems[name]),
      ...newPipes.map(({ name }) => renderPipes[name]),
    ];
    for (const part of parts) {
      part?.init?.(internals._initOptions);
      part?.contextChange?.(context);
    }
  }
  renderer.runners.prerender.add({ prerender });
}
