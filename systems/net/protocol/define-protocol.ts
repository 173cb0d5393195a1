import { Teleported, WrapArea } from '../../../components/index.ts';
import type { AnyCommandType, AnyComponent, EventType, Resource } from '../../../src/index.ts';
import type { ActionKinds, Actions } from '../../input/index.ts';
import { protocolDigest } from './protocol-digest.ts';
import type { Rounded } from './rounded.ts';

/** What a game shares between its server and its clients. Whatever is not listed stays where it is. */
export interface ProtocolOptions {
  readonly name: string;
  /** A client of another version is refused. The default is 1. */
  readonly version?: number;
  /** Clients hold each entity that has any of these, under the server's handle. */
  readonly components?: readonly (AnyComponent | Rounded)[];
  readonly resources?: readonly Resource<object>[];
  readonly events?: readonly EventType<unknown>[];
  /** What a client may send. */
  readonly commands?: readonly AnyCommandType[];
  /** Sets of actions that a client may send, and of which every client can `read` what each player holds. */
  readonly actions?: readonly (AnyCommandType & { readonly kinds: ActionKinds })[];
}

/** The agreement between a game's server and its clients. Made by `defineProtocol`. */
export interface Protocol {
  readonly name: string;
  readonly version: number;
  /** A digest of the lists, which tells two builds apart even if nobody raised the version. */
  readonly shape: string;
  readonly components: readonly Rounded[];
  /** Those listed, `WrapArea`, and the state of each set of actions. */
  readonly resources: readonly Resource<object>[];
  /** Those listed, and `Teleported`. */
  readonly events: readonly EventType<unknown>[];
  /** All that a client may send, the sets of actions included. */
  readonly commands: readonly AnyCommandType[];
  /** @internal */
  readonly actions: readonly Actions[];
}

/** Which fields of a component changed is told by the bits of one small integer. */
const MAX_FIELDS = 30;

const hasFields = (item: unknown): boolean => typeof item === 'function' && 'fields' in item;
const isComponent = (item: unknown): boolean => hasFields(item) && 'cosmetic' in Object(item);

/** For each list: whether an item belongs in it, and what makes one that does. */
const LISTS = {
  components: [(item) => isComponent(item) || 'units' in Object(item), 'defineComponent'],
  resources: [(item) => 'initial' in Object(item), 'defineResource'],
  events: [(item) => 'local' in Object(item) && !('initial' in Object(item)), 'defineEvent'],
  commands: [(item) => hasFields(item) && !isComponent(item), 'defineCommand'],
  actions: [(item) => 'resource' in Object(item), 'defineActions'],
} satisfies Record<string, [(item: unknown) => boolean, string]>;

function checkLists(options: ProtocolOptions): void {
  for (const [list, [belongs, maker]] of Object.entries(LISTS)) {
    const items: unknown = options[list as keyof typeof LISTS] ?? [];
    if (!Array.isArray(items) || !items.every(belongs)) {
      throw new TypeError(`The ${list} of protocol ${options.name} must be a list of what ${maker} returns.`);
    }
  }
}

function toRounded(item: AnyComponent | Rounded): Rounded {
  const entry = 'units' in item ? item : { component: item, units: Object.keys(item.fields).map(() => 0) };
  if (entry.units.length <= MAX_FIELDS) return entry;
  throw new RangeError(
    `${entry.component.name} has ${entry.units.length} fields, and at most ${MAX_FIELDS} can be sent; split it.`,
  );
}

/** Says what the server shows its clients, and what they may ask of it. Both sides import the one definition. */
export function defineProtocol(options: ProtocolOptions): Protocol {
  const { name, version = 1 } = options ?? {};
  if (typeof name !== 'string' || name === '' || !Number.isSafeInteger(version) || version < 0) {
    throw new TypeError("A protocol needs a name and a whole version: { name: 'my-game', version: 1 }.");
  }
  checkLists(options);
  const components = (options.components ?? []).map(toRounded);
  const names = components.map(({ component }) => component.name);
  const repeated = names.find((each, index) => names.indexOf(each) !== index);
  if (repeated) throw new TypeError(`Protocol ${name} lists ${repeated} twice; list it once.`);

  const actions = [...new Set(options.actions)] as Actions[];
  const lists = {
    components,
    resources: [...new Set([...(options.resources ?? []), WrapArea, ...actions.map((set) => set.resource)])],
    events: [...new Set([...(options.events ?? []), Teleported])],
    commands: [...new Set([...(options.commands ?? []), ...actions])],
  };
  return { name, version, shape: protocolDigest(lists), ...lists, actions };
}
