import {
  type AnyComponent,
  type Component,
  type Entity,
  type Fields,
  Local,
  NO_ENTITY,
  type PluginContext,
} from '../../../src/index.ts';
import { checkValues, entityLabel } from '../../../src/plugin-kit/index.ts';
import { element, setText, type Widget, widgetList } from '../element.ts';
import { card, fieldRow } from '../fields/field-row.ts';
import type { ReplayGuard } from '../replay-guard.ts';
import { tryOnPhysics } from '../try-on-physics.ts';
import { nameReader } from './entity-name.ts';
import { orderedComponents } from './ordered-components.ts';
import type { Selection } from './selection.ts';

/** The components of the chosen entity, each field with its control. */
export function entityEditor(context: PluginContext, selection: Selection, guard: ReplayGuard): Widget {
  const { world } = context;
  const componentCard = (entity: Entity, any: AnyComponent): Widget => {
    const component = any as Component<Fields>;
    const names = Object.keys(component.fields);
    const row = (name: string): Widget =>
      fieldRow({
        owner: component.name,
        name,
        type: component.fields[name],
        read: () => world.get(entity, component)[name],
        write(value) {
          const init = component({ [name]: value as never });
          checkValues(init);
          if (!world.has(entity, component))
            throw new Error(`Entity ${entityLabel(world, entity)} has lost its ${component.name}.`);
          if (!component.cosmetic && !world.has(entity, Local)) {
            const old = component({ [name]: world.get(entity, component)[name] });
            tryOnPhysics(context, entity, (each) => world.set(entity, each), [old, init]);
            guard.beforeEdit();
          }
          world.set(entity, init);
        },
        follow: selection.choose,
      });
    const note = names.length === 0 ? 'tag' : component.cosmetic ? 'cosmetic' : '';
    return card(
      component.name,
      note,
      widgetList(element('div'), () => names, row),
    );
  };

  const cards = widgetList(
    element('div'),
    () => (world.isAlive(selection.entity) ? [selection.entity] : []),
    (entity) =>
      widgetList(
        element('div'),
        () => orderedComponents(world, entity),
        (component) => componentCard(entity, component),
      ),
  );
  const heading = element('h2');

  return {
    root: element('div', { className: 'scroll' }, heading, cards.root),
    refresh() {
      const { entity } = selection;
      const isAlive = world.isAlive(entity);
      const absence =
        entity === NO_ENTITY ? 'Choose an entity to edit it.' : `Entity #${entity} is not alive.`;
      setText(heading, isAlive ? `${nameReader(world)(entity) || 'Entity'} #${entity}` : absence);
      heading.className = isAlive ? '' : 'hint';
      cards.refresh();
    },
  };
}
