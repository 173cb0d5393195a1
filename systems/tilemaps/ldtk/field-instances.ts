import type { Vector } from '../../../src/index.ts';
import { Fields } from '../loading/fields.ts';
import { quoted } from '../loading/map-error.ts';
import type { MapProperties, MapProperty } from '../model/map.ts';

/** The grid that a field's points lie on. `x` and `y` are its corner in the level. */
export interface PointGrid extends Vector {
  readonly size: number;
}

function readValue(type: string, holder: Fields, grid: PointGrid): MapProperty {
  if (!holder.has('value')) return null;
  if (/^(Local|Extern)Enum\./.test(type)) return holder.text('value');
  switch (type) {
    case 'Int':
    case 'Float':
      return holder.number('value');
    case 'Bool':
      return holder.flag('value');
    case 'String':
    case 'Multilines':
      return holder.text('value');
    case 'Color':
      return holder.text('value').toLowerCase();
    case 'FilePath':
      return holder.text('value').replaceAll('\\', '/');
    case 'EntityRef':
      return holder.child('value').text('entityIid');
    case 'Point': {
      const [column, row] = ['cx', 'cy'].map((key) => holder.child('value').number(key));
      return { column, row, x: grid.x + (column + 0.5) * grid.size, y: grid.y + (row + 0.5) * grid.size };
    }
    case 'Tile': {
      const [x, y, width, height] = ['x', 'y', 'w', 'h'].map((key) => holder.child('value').number(key));
      return { x, y, width, height };
    }
    default:
      return holder.fail(`its type is ${quoted(type)}, which Bolide does not know.`);
  }
}

/** The fields of a level or an entity, as properties. */
export function readFieldInstances(owner: Fields, grid: PointGrid): MapProperties {
  const entries = owner.children('fieldInstances', 'field', '__identifier').map((field) => {
    const type = field.text('__type');
    const itemType = /^Array<(.*)>$/.exec(type)?.[1];
    const read = (value: unknown): MapProperty =>
      readValue(itemType ?? type, new Fields({ value }, field.place), grid);
    return [field.text('__identifier'), itemType ? field.list('__value').map(read) : read(field.raw.__value)];
  });
  return Object.fromEntries(entries);
}

/** Tags, as properties that are true. */
export const asFlags = (tags: readonly unknown[]): MapProperties =>
  Object.fromEntries(tags.flatMap((tag) => (typeof tag === 'string' ? [[tag, true]] : [])));
