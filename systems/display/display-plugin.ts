import type { Container, TextStyleOptions } from 'pixi.js';
import { builtIn } from '../../src/for-plugins.ts';
import type { Entity, Plugin, PluginContext } from '../../src/index.ts';
import { ProblemReporter } from '../../src/plugin-kit/index.ts';
import type { AssetsApi } from '../assets/index.ts';
import type { RenderApi } from '../render/index.ts';
import type { Drawing, ObjectFactory } from './objects/definition.ts';
import { PixiObjects } from './objects/pixi-objects.ts';
import { Labels } from './text/labels.ts';

/** What `game.display` offers. */
export interface DisplayApi {
  /** Says what `PixiObject({ name })` shows. Entities that already have the name are made again. */
  define<Props extends object = object>(
    name: string,
    definition: ObjectFactory<Props> | Drawing<Props>,
  ): void;
  /** Names a Pixi text style for the `style` field. What it sets wins over the component's other fields. */
  defineStyle(name: string, style: TextStyleOptions): void;
  /** The container of an entity's `PixiObject`, made now if need be. Do not keep it: it can be made again. */
  objectOf(entity: Entity): Container | undefined;
  /** Has the next frame draw an entity's `PixiObject` afresh, by its `render` or its factory. */
  redraw(entity: Entity): void;
  /** The size of an entity's `Text` or `BitmapText` as it now is, before any `Scale`. */
  measure(entity: Entity): { width: number; height: number };
  /** Waits until every font that an entity names by alias has arrived. Rejects if one fails. */
  ready(): Promise<void>;
}

/**
 * Draws `Text`, `BitmapText` and `PixiObject` components. It must come after `render()`.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Position, Text } from 'bolide/components';
 * import { display } from 'bolide/display';
 * import { render } from 'bolide/render';
 *
 * const game = await createRuntime({ plugins: [render(), display()] });
 * const title = game.world.spawn(Position({ x: 400, y: 200 }), Text({ text: 'Wave 1', size: 64 }));
 * game.world.edit(title, Text).text = 'Wave 2';
 * game.start();
 * ```
 */
export function display(): Plugin<'display', DisplayApi> {
  return { name: 'display', setup: setUp };
}

function setUp(context: PluginContext): DisplayApi {
  const { world, signal } = context;
  const render = context.requirePlugin<RenderApi>('render');
  const problems = new ProblemReporter();
  const objects = new PixiObjects(world, render, problems);
  context.onDestroy(() => objects.destroy());
  const labels = new Labels(world, render, problems, () => context.findPlugin<AssetsApi>('assets'));
  context.onDestroy(() => labels.destroy());
  context.keepState({ load: () => objects.redrawDrawings() });
  context.addSystem({
    ...builtIn('display'),
    frame() {
      objects.draw();
      labels.update();
      labels.sweep();
      problems.throwNew();
    },
  });

  return {
    define: (name, definition) => objects.define(checked(name), definition),
    defineStyle: (name, style) => labels.styles.define(checked(name), style),
    objectOf: (entity) => (signal.aborted ? undefined : objects.containerOf(entity)),
    redraw: (entity) => objects.redraw(entity),
    measure(entity) {
      if (signal.aborted) throw new Error('Text cannot be measured once display() has been removed.');
      return labels.measure(entity);
    },
    async ready() {
      if (signal.aborted) return;
      labels.update();
      await labels.fonts.ready();
    },
  };
}

function checked(name: string): string {
  if (typeof name === 'string' && name !== '') return name;
  throw new TypeError('The first argument is the name that components will use, and cannot be empty.');
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    display: DisplayApi;
  }
}
