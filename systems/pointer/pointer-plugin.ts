import { Pickable, type PointerAction } from '../../components/index.ts';
import {
  type Entity,
  NO_ENTITY,
  type Plugin,
  type PluginContext,
  Priority,
  type Vector,
} from '../../src/index.ts';
import type { RenderApi } from '../render/index.ts';
import { Picker, type PointerHit } from './pick.ts';
import { listenToPixi, type Signal } from './pixi-signals.ts';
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
 */
export function pointer({ player = 0 }: PointerOptions = {}): Plugin<'pointer', PointerApi> {
  if (!Number.isInteger(player) || player < 0 || player > 0xffff) {
    throw new RangeError(`pointer() player is ${player}; it must be a whole number from 0 to 65535.`);
  }
  return { name: 'pointer', setup: (context) => setUp(context, player) };
}

function setUp(context: PluginContext, player: number): PointerApi {
  const { game, world, signal: removal, addSystem, onDestroy } = context;
  const render = context.requirePlugin<RenderApi>('render');
  const { events } = render.renderer;
  if (!events)
    throw new Error(
      "pointer() needs Pixi's event system; import 'pixi.js/events' before the renderer starts.",
    );
  const picker = new Picker(world, render);
  const tracked = new Map<number, TrackedPointer>();

  const receive = (signal: Signal): void => {
    const id = signal.details.pointer;
    const each = tracked.get(id) ?? new TrackedPointer(game, picker, signal, player);
    tracked.set(id, each);
    each.receive(signal);
    if (!signal.isOnCanvas && each.buttons.size === 0) tracked.delete(id);
  };

  const cancel = ({ signal }: TrackedPointer): void =>
    receive({ ...signal, type: 'cancel', isOnCanvas: false });
  const cancelOne = ({ pointerId }: PointerEvent): void => {
    const each = tracked.get(pointerId);
    if (each) cancel(each);
  };

  onDestroy(listenToPixi(render.renderer, receive));
  // Pixi listens for neither of these.
  render.canvas.addEventListener('pointercancel', cancelOne, { signal: removal });
  window.addEventListener('blur', () => tracked.forEach(cancel), { signal: removal });

  let cursor = '';
  const showCursor = (next: string): void => {
    if (next || cursor) events.setCursor(next || 'default');
    cursor = next;
  };
  onDestroy(() => showCursor(''));

  addSystem({
    name: 'pointer',
    // After drawing, which may have moved an entity or a camera under a still pointer.
    priority: Priority.UTILITY - 1,
    frame() {
      let wanted = '';
      for (const each of tracked.values()) {
        each.look();
        if (each.hit) wanted ||= world.get(each.hit.entity, Pickable).cursor;
      }
      showCursor(wanted);
    },
  });

  const states = (): PointerState[] =>
    Array.from(tracked, ([id, { signal, buttons, hit }]) => ({
      id,
      device: signal.details.device,
      screen: signal.screen,
      world: render.toWorld(signal.screen),
      isDown: buttons.size > 0,
      entity: hit && world.isAlive(hit.entity) ? hit.entity : NO_ENTITY,
    }));

  return {
    pick: (screen) => picker.pick(screen),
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
