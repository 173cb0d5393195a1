import { targetOf } from '../../dom/index.ts';
import { RELEASE_AT } from '../bindings/button-buffer.ts';
import type { InputRouter } from '../bindings/input-router.ts';
import { isTextField, pressesButton } from '../devices/page-keys.ts';
import type { InputApi } from '../input-api.ts';
import { takesText } from './focus.ts';
import { DIRECTIONS, type MenuAction, type OpenMenu, perform } from './menu-actions.ts';

/** A player who has pressed none of the game's controls for this long has noticed a menu, in ms. */
const SETTLE_TIME = 500;
/** A direction that is held on a gamepad repeats after the first time, and then at the second, in ms. */
const REPEAT = { delay: 400, interval: 120 };
/** The keys that lead out of a field. It keeps all others. */
const LEAVES_FIELD = /^(Enter|NumpadEnter|Escape|ArrowUp|ArrowDown)$/;

/** Works the open menu by keyboard and gamepad. The presses that it takes do not reach the game. */
export class MenuInput {
  #menu: OpenMenu | undefined;
  readonly #router: InputRouter;
  readonly #noteDevice: InputApi['noteDevice'];
  readonly #actions: ReadonlyMap<string, MenuAction>;
  /** The last key that was pressed in this menu. Only that one may repeat. */
  #freshKey: string | undefined;
  /** Until then, a press of one of the game's controls was meant for the game. */
  #playingUntil = 0;
  /** The gamepad source that was pressed last, while it is down, and when it acts next. */
  #held: { readonly source: string; readonly action: MenuAction; due: number; hasActed: boolean } | undefined;

  constructor(
    { router, noteDevice }: InputApi,
    actions: ReadonlyMap<string, MenuAction>,
    signal: AbortSignal,
  ) {
    this.#router = router;
    this.#noteDevice = noteDevice;
    this.#actions = actions;
    router.onPress = (source) => this.#takePress(source);
    signal.addEventListener('abort', () => (router.onPress = undefined));
    // This hears a key before the window does, where `input` listens.
    document.addEventListener('keydown', (event) => this.#takeKey(event), { signal });
  }

  get menu(): OpenMenu | undefined {
    return this.#menu;
  }

  set menu(menu: OpenMenu | undefined) {
    if (menu?.element !== this.#menu?.element) this.#freshKey = this.#held = undefined;
    this.#menu = menu;
  }

  /** Acts on the gamepads. They may be read inside a step, so this is left for a frame. */
  update(): void {
    const held = this.#held;
    if (!held || !this.#menu) return;
    const now = performance.now();
    const isDown = this.#router.pushOf(held.source) >= RELEASE_AT;
    if (!isDown) this.#held = undefined;
    if (held.hasActed && !(isDown && DIRECTIONS[held.action] && now >= held.due)) return;
    held.due = now + (held.hasActed ? REPEAT.interval : REPEAT.delay);
    held.hasActed = true;
    perform(this.#menu, held.action);
  }

  /** Notes a press. Returns whether it comes from a player who is still playing, although a menu has opened. */
  #isStray(source: string): boolean {
    const now = performance.now();
    const isPlaying = !this.#menu || now < this.#playingUntil;
    const isControl = this.#router.players.some((player) => player.uses(source));
    this.#playingUntil = isPlaying && isControl ? now + SETTLE_TIME : 0;
    return this.#menu !== undefined && isPlaying && isControl;
  }

  /** With nothing to go back to, the game keeps that source. */
  #actionOf(source: string, isInField = false): MenuAction | undefined {
    const action = this.#actions.get(source);
    return action === 'back' && !this.#menu?.onBack && !isInField ? undefined : action;
  }

  /** Hears what `input` hears, which while a menu is open leaves out the keys that `#takeKey` has taken. */
  #takePress(source: string): boolean {
    if (this.#isStray(source)) return true;
    const action = this.#menu && this.#actionOf(source);
    if (!action) return false;
    // A stick that wavers, or is pushed at a slant, makes further presses while the first is held.
    const isWaver =
      this.#held?.source === source || (source.includes('Stick') && this.#held?.source.includes('Stick'));
    if (!isWaver) this.#held = { source, action, due: 0, hasActed: false };
    return true;
  }

  #takeKey(event: KeyboardEvent): void {
    const menu = this.#menu;
    const { code, repeat } = event;
    const isShortcut = event.ctrlKey || event.altKey || event.metaKey;
    if (!menu || isShortcut || event.isComposing || event.defaultPrevented || this.#router.captures(code))
      return;
    const target = targetOf(event, menu.element);
    const isInside = target !== undefined && menu.element.contains(target);
    if (!isInside && (isTextField(target) || pressesButton(target, code))) return;

    const isStray = repeat ? code !== this.#freshKey : this.#isStray(code);
    if (!isStray) this.#freshKey = code;
    const isInField = takesText(target);
    const leavesField = target instanceof HTMLInputElement ? LEAVES_FIELD.test(code) : code === 'Escape';
    const action = isInField && !leavesField ? undefined : this.#actionOf(code, isInField);
    if (!isStray && !action) return;
    event.preventDefault();
    event.stopPropagation();
    // In a field, the key may come from a phone's own keyboard.
    if (!isInField) this.#noteDevice('keyboard');
    if (action && !isStray && (!repeat || DIRECTIONS[action])) perform(menu, action);
  }
}
