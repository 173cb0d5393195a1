import type { Entity, Plugin, PluginContext } from '../../src/index.ts';
import { targetOf } from '../dom/index.ts';
import type { RenderApi } from '../render/index.ts';
import type { Panel } from './panel/panel.ts';

/** The choices of `inspector`. */
export interface InspectorOptions {
  /** The `KeyboardEvent.code` that opens and closes the panel, or false for none. Default: `'Backquote'`. */
  readonly key?: string | false;
}

/** What `game.inspector` offers. */
export interface InspectorApi {
  /** True from a call of `open` on, while the panel is still loading too. */
  readonly isOpen: boolean;
  /** The entity that the panel shows, if it is open and the entity is alive. */
  readonly selected: Entity | undefined;
  /** Loads and shows the panel, on this entity if one is given. With no page, it rejects. */
  open(entity?: Entity): Promise<void>;
  /** Removes the panel, and puts back the pause, speed, systems and overlay that it changed. Edits stay. */
  close(): void;
}

/**
 * A panel that shows and edits the running game. It is downloaded when first opened, and needs no other plugin.
 *
 * @example
 * ```ts
 * import { createRuntime, Name } from 'bolide';
 * import { inspector } from 'bolide/inspector';
 *
 * const game = await createRuntime({ plugins: [inspector({ key: 'F2' })] });
 * await game.inspector.open(game.world.spawn(Name({ text: 'player' })));
 * ```
 */
export function inspector({ key }?: InspectorOptions): Plugin<'inspector', InspectorApi>;
export function inspector(options: InspectorOptions = {}): Plugin<'inspector', InspectorApi> {
  const { key = 'Backquote' } = options;
  if (key !== false && !(typeof key === 'string' && /^[A-Z]\w+$/.test(key))) {
    throw new TypeError(`inspector() key is "${key}"; give a key's code, such as 'KeyI' or 'F2', or false.`);
  }
  return { name: 'inspector', options, setup: (context) => setUp(context, key) };
}

function setUp(context: PluginContext, key: string | false): InspectorApi {
  const { signal } = context;
  let isOpen = false;
  let panel: Panel | undefined;

  const api: InspectorApi = {
    get isOpen() {
      return isOpen;
    },
    get selected() {
      return panel?.selected;
    },
    async open(entity) {
      if (typeof document === 'undefined')
        throw new Error('The inspector needs a page; open it in a browser.');
      signal.throwIfAborted();
      isOpen = true;
      try {
        const create = await (await import('./panel/panel.ts')).loadPanel(context);
        if (isOpen) panel ??= create(api.close);
      } catch (error) {
        api.close();
        throw error;
      }
      if (entity !== undefined) panel?.select(entity);
    },
    close() {
      isOpen = false;
      panel?.close();
      panel = undefined;
    },
  };

  const toggle = (event: KeyboardEvent): void => {
    if (event.code !== key || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    const target = targetOf(event, context.findPlugin<RenderApi>('render')?.canvas);
    const isField =
      target instanceof HTMLElement && target.matches(':read-write') && !/^F\d+$/.test(event.code);
    if (isField) return;
    event.preventDefault();
    if (isOpen) api.close();
    else api.open().catch(console.error);
  };
  if (key && typeof document !== 'undefined') addEventListener('keydown', toggle, { signal, capture: true });
  // The signal aborts before clean-ups run, so the panel closes while the plugins that it uses still exist.
  signal.addEventListener('abort', api.close);
  return api;
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    inspector: InspectorApi;
  }
}
