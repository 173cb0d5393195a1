import { data, type FieldType, type PluginContext, type Resource } from '../../../src/index.ts';
import { resourcesOf } from '../../../src/plugin-kit/index.ts';
import { element, type Widget, widgetList } from '../element.ts';
import { card, fieldRow } from '../fields/field-row.ts';
import type { ReplayGuard } from '../replay-guard.ts';
import { tryOnPhysics } from '../try-on-physics.ts';
import { checkResourceValue } from './resource-value.ts';

/** A resource declares no types, so a key's control goes by its starting value. */
const TYPES: Readonly<Record<string, FieldType>> = { number: 'f64', boolean: 'bool', string: 'string' };

/** Each resource that the world has used, with a control for each key. */
export function resourcesTab(context: PluginContext, guard: ReplayGuard): Widget {
  const { world } = context;
  const resourceCard = (resource: Resource<object>): Widget => {
    const values = world.resource(resource) as Record<string, unknown>;
    const initial = resource.initial as Record<string, unknown>;
    const row = (name: string): Widget =>
      fieldRow({
        owner: resource.name,
        name,
        type: TYPES[typeof (name in initial ? initial : values)[name]] ?? data(null),
        read: () => values[name],
        write(value) {
          checkResourceValue(`${resource.name}.${name}`, value, initial[name]);
          tryOnPhysics(context, undefined, (each) => Object.assign(values, { [name]: each }), [
            values[name],
            value,
          ]);
          if (!resource.local) guard.beforeEdit();
          values[name] = value;
        },
      });
    const rows = widgetList(element('div'), () => Object.keys(values), row);
    return card(resource.name, resource.local ? 'local' : '', rows);
  };
  const sorted = (): Resource<object>[] =>
    resourcesOf(world).toSorted((a, b) => a.name.localeCompare(b.name));
  return widgetList(element('div', { className: 'scroll resources' }), sorted, resourceCard);
}
