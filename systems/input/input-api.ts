import type { ActionKinds, ActionState, ButtonState } from './actions/action-state.ts';
import type { AllBindings, Bindings } from './bindings/bindings.ts';
import type { InputRouter } from './bindings/input-router.ts';
import type { InputDevice, InputSource } from './sources.ts';
import type { TouchLayout } from './touch/layout.ts';

/** Options of `input`. */
export interface InputOptions<K extends ActionKinds, Menu extends string> {
  /** Buttons that only frames see, with their sources. They never reach the simulation or a replay. */
  readonly menu?: { readonly [Name in Menu]: readonly InputSource[] };
  /** On-screen controls for the first player, shown while the player uses touch. */
  readonly touch?: TouchLayout<K, NoInfer<Menu>>;
  /** The part of a gamepad stick's travel that counts as rest. Default: 0.2. */
  readonly deadZone?: number;
  /** Where the pointer counts. Default: the canvas of an earlier `render`, or else the page. */
  readonly surface?: HTMLElement;
  /** The number of the first local player, when others play elsewhere. Default: 0. */
  readonly firstPlayer?: number;
}

/** What `game.input` offers. It tells of this screen, so it is for frames and not for the simulation. */
export interface InputApi<K extends ActionKinds = ActionKinds, Menu extends string = never> {
  /** The menu's buttons in this frame, also while the game is paused. */
  readonly menu: { readonly [Name in Menu]: ButtonState };
  /** What a local player, by default the first, is doing in this frame. The object is reused. */
  read(player?: number): ActionState<K>;
  /** While false, the players are at rest and the touch controls are hidden. The menu still works. */
  enabled: boolean;
  /** What was used last, to choose the prompts to show. */
  readonly device: InputDevice;
  /** For each seat, the index in `navigator.getGamepads()` of its gamepad. The first player has seat 0. */
  readonly gamepads: readonly (number | undefined)[];
  /** A copy of every binding, to store. Set it to bring stored ones back; bad ones throw and change nothing. */
  bindings: AllBindings<K, Menu>;
  /** Replaces the sources of one action of a local player, by default the first. */
  bind<Name extends keyof K & string>(
    action: Name,
    binding: NonNullable<Bindings<K>[Name]>,
    player?: number,
  ): void;
  /**
   * Waits for the next key, button or push of a stick, which then triggers no action. It gives undefined on
   * Escape, on another capture, or when the signal aborts.
   */
  capture(signal?: AbortSignal): Promise<InputSource | undefined>;
  /** @internal For `menus`. */
  readonly router: InputRouter;
  /** @internal For `menus`, whose keys `input` does not hear. */
  noteDevice(device: InputDevice): void;
}
