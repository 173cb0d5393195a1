import { isObject } from '../../../src/for-plugins.ts';
import { Fields } from '../loading/fields.ts';
import { quoted } from '../loading/map-error.ts';
import { LIMITS } from '../model/limits.ts';
import type { Described, MapProperties, MapProperty } from '../model/map.ts';

const TYPES = ['string', 'int', 'float', 'bool', 'color', 'file', 'object', 'class', 'list'] as const;

export const NO_PROPERTIES: MapProperties = Object.freeze({});

/** The name, class and properties of a map, layer or tileset. */
export const readDescribed = (fields: Fields): Described => ({
  name: fields.text('name', ''),
  className: fields.text('class', ''),
  properties: readProperties(fields),
});

/** The class of a tile or object. Only Tiled 1.9 writes it as `class`. */
export const readClass = (fields: Fields): string => fields.text('class', '') || fields.text('type', '');

export function readProperties(owner: Fields, depth = 0): MapProperties {
  if (!owner.has('properties')) return NO_PROPERTIES;
  // Before Tiled 1.2, JSON had a record in place of the list.
  if (isObject(owner.raw.properties)) return plain(owner.raw.properties, owner, depth) as MapProperties;
  const list = owner.children('properties', 'property', 'name');
  return Object.fromEntries(list.map((property) => [property.text('name'), readValue(property, depth + 1)]));
}

/** Tiled writes a colour as `#rrggbb` or `#aarrggbb`, with or without the `#`. */
export function readColor(fields: Fields, key: string): { color: number; opacity: number } | undefined {
  const text = fields.text(key, '');
  if (text === '') return undefined;
  const match = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(text);
  if (!match) fields.fail(`its ${key} is ${quoted(text)}, and must be a colour such as #ff8800.`);
  return { color: Number.parseInt(match[2], 16), opacity: Number.parseInt(match[1] ?? 'ff', 16) / 255 };
}

function readValue(property: Fields, depth: number): MapProperty {
  checkDepth(property, depth);
  switch (property.choice('type', TYPES, 'string')) {
    case 'int':
    case 'float':
    case 'object':
      return property.number('value', 0);
    case 'bool':
      return property.flag('value', false);
    case 'color':
      if (!readColor(property, 'value')) return null;
      return property
        .text('value')
        .toLowerCase()
        .replace(/^#?(?:ff|(..))?(.{6})$/, '#$2$1');
    case 'file':
      return property.text('value', '').replaceAll('\\', '/');
    case 'list':
      return property.children('value', 'item').map((item) => readValue(item, depth + 1));
    case 'class':
      // JSON has the members as plain values, and XML as properties.
      return property.has('value')
        ? plain(property.raw.value, property, depth)
        : readProperties(property, depth);
    case 'string':
      return plain(property.raw.value ?? '', property, depth);
  }
}

/** A value that JSON holds with no type. The items of a list within it do have their types. */
function plain(value: unknown, owner: Fields, depth: number): MapProperty {
  checkDepth(owner, depth);
  if (Array.isArray(value)) {
    return value.map((item) =>
      isObject(item) && 'value' in item
        ? readValue(new Fields(item, owner.place), depth + 1)
        : plain(item, owner, depth + 1),
    );
  }
  if (!isObject(value)) return value as MapProperty;
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => [name, plain(member, owner, depth + 1)]),
  );
}

function checkDepth(fields: Fields, depth: number): void {
  if (depth > LIMITS.nesting)
    fields.fail(`it is nested more than ${LIMITS.nesting} deep, which is the limit.`);
}
