import type { Fields } from '../../../src/index.ts';
import { stringifyPlain } from '../../../src/plugin-kit/index.ts';
import type { Rounded } from './rounded.ts';

interface Lists {
  readonly components: readonly Rounded[];
  readonly resources: readonly { readonly name: string }[];
  readonly events: readonly { readonly name: string }[];
  readonly commands: readonly { readonly name: string; readonly fields: Fields }[];
}

/** A digest (FNV-1a) of every name, field and unit in a protocol's lists. */
export function protocolDigest(lists: Lists): string {
  const text = stringifyPlain([
    lists.components.map(({ component, units }) => [component.name, component.fields, units]),
    lists.resources.map(({ name }) => name),
    lists.events.map(({ name }) => name),
    lists.commands.map(({ name, fields }) => [name, fields]),
  ]);
  let digest = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) digest = Math.imul(digest ^ text.charCodeAt(at), 0x01000193);
  return (digest >>> 0).toString(16);
}
