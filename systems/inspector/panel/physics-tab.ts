import type { PhysicsApi } from '../../physics/index.ts';
import type { PhysicsOverlayApi } from '../../physics-overlay/index.ts';
import { element, setText, type Widget, widgetList } from '../element.ts';
import { card, fieldRow } from '../fields/field-row.ts';
import type { PanelContext } from './panel-context.ts';

const SWITCHES = ['enabled', 'colliders', 'joints', 'contacts'] as const;

/** The engine switch, what the engine holds, and the overlay's switches where there is a picture. */
export function physicsTab(
  physics: PhysicsApi,
  overlay: PhysicsOverlayApi | undefined,
  panel: PanelContext,
): Widget {
  const { guard, overrides, attempt } = panel;
  const engines = new Map([...physics.engines, physics.engine].map((engine) => [engine.name, engine]));
  const buttons = widgetList(
    element('div', { className: 'engines' }),
    () => [...engines.values()],
    (engine) => {
      const root = element('button', {}, engine.name);
      // A swap is carried by a command, so a recording goes on through it.
      root.onclick = () =>
        attempt(() => {
          guard.checkLive();
          return engine.name === physics.engine.name || physics.swap(engine);
        });
      return { root, refresh: () => (root.ariaPressed = String(engine.name === physics.engine.name)) };
    },
  );
  const counts = element('p', { className: 'note' });
  const hint = element('p', { className: 'note' }, 'To switch, list more in physics({ engines }).');
  hint.hidden = engines.size > 1;
  const cards = [
    card('Engine', '', {
      root: element('div', {}, buttons.root, counts, hint),
      refresh() {
        buttons.refresh();
        setText(counts, `Bodies ${physics.bodyCount} · Joints ${physics.jointCount}`);
      },
    }),
  ];
  if (overlay) {
    const row = (name: (typeof SWITCHES)[number]): Widget =>
      fieldRow({
        owner: 'Overlay',
        name,
        type: 'bool',
        read: () => overlay[name],
        write: (value) => overrides.assign(overlay, name, value === true),
      });
    cards.push(
      card(
        'Overlay',
        '',
        widgetList(element('div'), () => SWITCHES, row),
      ),
    );
  }
  return widgetList(
    element('div', { className: 'scroll' }),
    () => cards,
    (widget) => widget,
  );
}
