import { builtIn } from '../../../src/for-plugins.ts';
import type { Plugin, PluginContext } from '../../../src/index.ts';
import { rejectUnknownOptions } from '../../../src/plugin-kit/index.ts';
import { checkBindings, menuKinds } from '../bindings/bindings.ts';
import type { InputApi } from '../input-api.ts';
import type { InputSource } from '../sources.ts';
import { clickForExtraFingers } from './extra-fingers.ts';
import { focusFirst } from './focus.ts';
import { DEFAULT_BINDINGS, type MenuAction } from './menu-actions.ts';
import { MenuInput } from './menu-input.ts';

/** Options of {@link menus}. */
export interface MenusOptions {
  /** Other keys and gamepad buttons for some of a menu's actions. */
  readonly bindings?: {
    readonly [Action in 'up' | 'down' | 'left' | 'right' | 'confirm' | 'back']?: readonly InputSource[];
  };
}

/** What `game.menus` offers. */
export interface MenusApi {
  /** The menu that is shown. */
  readonly current: HTMLElement | undefined;
  /**
   * Unhides an element, hides the menu before it, and gives it the keyboard and the gamepads. `onBack` hears Escape and
   * the gamepad's east button. Showing the current menu again changes only `onBack`.
   */
  show(menu: HTMLElement, options?: { readonly onBack?: () => void }): void;
  /** Hides the current menu, if there is one, and gives the controls back to the players. */
  hide(): void;
}

/**
 * Lets the keyboard, gamepads and fingers work menus that are written in HTML. It comes after `input()` in `plugins`.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { defineActions, input, menus } from 'bolide/input';
 *
 * const Controls = defineActions('Controls', { fire: 'button' });
 * const game = await createRuntime({ plugins: [input(Controls, { fire: ['Space', 'PadSouth'] }), menus()] });
 * const title = document.body.appendChild(document.createElement('section'));
 * const play = title.appendChild(document.createElement('button'));
 * play.textContent = 'Play';
 * play.onclick = () => game.menus.hide(); // the press of Space that gets here does not fire
 * game.menus.show(title);
 * game.start();
 * ```
 */
export function menus(options: MenusOptions = {}): Plugin<'menus', MenusApi> {
  rejectUnknownOptions('menus()', options, ['bindings']);
  const own = checkBindings(menuKinds(DEFAULT_BINDINGS), options.bindings ?? {});
  const actions = new Map<string, MenuAction>();
  // The game's own come last, so that they win a source that is also a default of another action.
  for (const [action, sources] of [
    ...Object.entries(DEFAULT_BINDINGS).filter(([action]) => !(action in own)),
    ...Object.entries(own),
  ]) {
    for (const source of sources as readonly string[]) actions.set(source, action as MenuAction);
  }
  return { name: 'menus', options, setup: (context) => setUp(context, actions) };
}

function setUp(context: PluginContext, actions: ReadonlyMap<string, MenuAction>): MenusApi {
  const input = context.requirePlugin<InputApi>('input');
  const devices = new MenuInput(input, actions, context.signal);
  clickForExtraFingers(context.signal);
  let wasEnabled = true;

  const hide = (): void => {
    const element = devices.menu?.element;
    if (!element) return;
    devices.menu = undefined;
    input.enabled = wasEnabled;
    // Space must now fire, and not press the button that had the focus.
    const { activeElement } = element.getRootNode() as Document | ShadowRoot;
    if (activeElement instanceof HTMLElement) activeElement.blur();
    element.hidden = true;
  };
  context.onDestroy(hide);
  context.addSystem({ ...builtIn('menus'), frame: () => devices.update() });

  return {
    get current() {
      return devices.menu?.element;
    },
    show(element, options = {}) {
      if (!(element instanceof HTMLElement)) {
        throw new TypeError(`menus.show takes the HTML element that contains the menu, and got ${element}.`);
      }
      rejectUnknownOptions('menus.show', options, ['onBack']);
      const isNew = element !== devices.menu?.element;
      if (isNew) {
        hide();
        wasEnabled = input.enabled;
      }
      devices.menu = { element, onBack: options.onBack };
      if (!isNew) return;
      input.enabled = false;
      element.hidden = false;
      // A phone's keyboard would cover the menu, and a gamepad cannot type.
      focusFirst(element, input.device === 'keyboard' || input.device === 'pointer');
    },
    hide,
  };
}

declare module '../../../src/index.ts' {
  interface KnownPlugins {
    menus: MenusApi;
  }
}
