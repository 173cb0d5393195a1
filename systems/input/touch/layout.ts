import type { ActionKinds, NamesOf } from '../actions/action-state.ts';
import type { TouchBindings } from '../bindings/action-mapper.ts';

/** Which on-screen controls there are, and the action of each. */
export interface TouchLayout<K extends ActionKinds = ActionKinds, Menu extends string = string> {
  /** A stick at the bottom left. `x` and `y` move axes, with y down; the directions press buttons. */
  readonly stick?: { readonly [Axis in 'x' | 'y']?: NamesOf<K, 'axis'> } & {
    readonly [Direction in 'left' | 'right' | 'up' | 'down']?: NamesOf<K, 'button'>;
  };
  /** Buttons at the bottom right, with their labels. The first is the largest, and nearest the corner. */
  readonly buttons?: { readonly [Name in NamesOf<K, 'button'>]?: string };
  /** Small buttons at the top right for menu actions, with their labels. */
  readonly menu?: { readonly [Name in Menu]?: string };
}

/** The stick's sources. The colon keeps these and the buttons' apart from any that can be bound. */
export const STICK_SOURCES: readonly string[] = ['stick:left', 'stick:right', 'stick:up', 'stick:down'];

/** Checks a layout, and says which actions its sources feed. */
export function bindTouchControls(
  layout: TouchLayout,
  kinds: ActionKinds,
  menuKinds: ActionKinds,
): { player: TouchBindings; menu: TouchBindings } {
  const player = new Map<string, string[]>();
  const menu = new Map<string, string[]>();
  const check = (known: ActionKinds, action: string, kind: string): void => {
    if (known[action] === kind) return;
    const names = Object.keys(known).filter((name) => known[name] === kind);
    throw new TypeError(
      `The touch controls name "${action}", which is no ${kind}; there are: ${names.join(', ') || 'none'}.`,
    );
  };
  const wire = (action: string, source: string): unknown =>
    player.set(action, [...(player.get(action) ?? []), source]);

  for (const [part, action] of Object.entries(layout.stick ?? {})) {
    const isAxis = part === 'x' || part === 'y';
    check(kinds, action, isAxis ? 'axis' : 'button');
    if (isAxis) {
      wire(`-${action}`, part === 'x' ? 'stick:left' : 'stick:up');
      wire(action, part === 'x' ? 'stick:right' : 'stick:down');
    } else wire(action, `stick:${part}`);
  }
  for (const action in layout.buttons) {
    check(kinds, action, 'button');
    wire(action, `buttons:${action}`);
  }
  for (const action in layout.menu) {
    check(menuKinds, action, 'button');
    menu.set(action, [`menu:${action}`]);
  }
  return { player, menu };
}
