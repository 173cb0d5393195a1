import { Pickable, type PointerAction, Position } from '../../components/index.ts';
import { builtIn } from '../../src/for-plugins.ts';
import { type Entity, NO_ENTITY, type Plugin, type PluginContext, type Vector } from '../../src/index.ts';
import { checkRange } from '../../src/plugin-kit/index.ts';
import { listenToPointers } from '../dom/index.ts';
import type { RenderApi } from '../render/index.ts';
import { Picker, type PointerHit } from './pick.ts';
import { TrackedPointer } from './tracked-pointer.ts';

/** Where a mouse, finger or pen is now. */
export interface PointerState {
  readonly id: number;
  readonly device: PointerAction['device'];
  readonly screen: Vector;
  readonly world: Vector;
  readonly isDown: boolean;
  /** The topmost pickable entity under it, or `NO_ENTITY`. */
  readonly entity: Entity;
}

/** What `game.pointer` offers. It tells of this screen, so it is for frames and not for the simulation. */
export interface PointerApi {
  /** The topmost `Pickable` entity at a point of the screen, as last drawn. */
  pick(screen: Vector): PointerHit | undefined;
  /** Each pointer that is on the canvas, or was pressed there and is still held; the earliest first. */
  readonly all: readonly PointerState[];
  /** The first of `all`. */
  readonly primary: PointerState | undefined;
}

/** Options of `pointer`. */
export interface PointerOptions {
  /** Whose commands the pointers send. The default is 0. */
  readonly player?: number;
}

/**
 * Tells `Pickable` entities what pointers do to them: simulated ones by `PointerCommand`, sent as `player`, and
 * `Local` ones by `LocalPointerEvent`. It comes after `render` in `plugins`.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Circle, Pickable, PointerCommand, Position, Renderable } from 'bolide/components';
 * import { pointer } from 'bolide/pointer';
 * import { render } from 'bolide/render';
 *
 * const game = await createRuntime({ plugins: [render(), pointer()] });
 * game.world.spawn(Position({ x: 400, y: 300 }), Circle({ radius: 40 }), Renderable(), Pickable());
 * game.ticker.add({
 *   name: 'pop',
 *   step({ world }) {
 *     for (const { type, entity } of world.commands(PointerCommand)) if (type === 'click') world.despawn(entity);
 *   },
 * });
 * game.start();
 * ```
 */
export function pointer({ player }?: PointerOptions): Plugin<'pointer', PointerApi>;
export function pointer(options: PointerOptions = {}): Plugin<'pointer', PointerApi> {
  const { player = 0 } = options;
  checkRange('pointer() player', player, 0, 0xffff, 'whole number');
  return { name: 'pointer', options, setup: (context) => setUp(context, player) };
}

function setUp(context: PluginContext, player: number): PointerApi {
  const { game, world, signal, addSystem, onDestroy } = context;
  const render = context.requirePlugin<RenderApi>('render');
  const { events } = render.renderer;
  // It owns the canvas's cursor, and stops a touch from scrolling the page.
  if (!events)
    throw new Error(
      "pointer() needs Pixi's event system; import 'pixi.js/events' before the renderer starts.",
    );
  const picker = new Picker(world, render);
  const tracked = new Map<number, TrackedPointer>();

  listenToPointers(render.canvas, signal, (change) => {
    const each = tracked.get(change.id) ?? new TrackedPointer(game, render, picker, change, player);
    tracked.set(change.id, each);
    each.receive(change);
    if (!change.isOnSurface && change.buttons === 0) tracked.delete(change.id);
  });

  let cursor = '';
  const showCursor = (next: string): void => {
    if (next || cursor) events.setCursor(next || 'default');
    cursor = next;
  };
  onDestroy(() => showCursor(''));

  addSystem({
    // After drawing, which may have moved an entity or a camera under a still pointer.
    ...builtIn('pointer'),
    frame() {
      let wanted = '';
      for (const each of tracked.values()) {
        each.updateHover();
        if (each.hit) wanted ||= world.get(each.hit.entity, Pickable).cursor;
      }
      showCursor(wanted);
    },
  });

  const states = (): PointerState[] =>
    [...tracked.values()]
      .filter((each) => each.isOnPicture || each.change.buttons !== 0)
      .map(({ change, screen, hit }) => ({
        id: change.id,
        device: change.device,
        screen,
        world: render.toWorld(screen),
        isDown: change.buttons !== 0,
        entity: hit && world.isAlive(hit.entity) ? hit.entity : NO_ENTITY,
      }));

  return {
    pick: (screen) => picker.pick(screen, world.query(Pickable, Position).slots),
    get all() {
      return states();
    },
    get primary() {
      return states()[0];
    },
  };
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    pointer: PointerApi;
  }
}
