import { asBuiltIn, Definitions, optionsOfDefinition } from '../definitions.ts';
import type { Fields, Values } from './field-types.ts';
import { checkName, type FieldRules, type LooseValues, Schema, type ValueList } from './schema.ts';

/** A component with values for it, as `world.spawn`, `add` and `set` take. Made by calling the component. */
export interface ComponentInit {
  readonly component: AnyComponent;
  readonly values: object;
}

/** What all components have in common, whatever their fields. */
export interface AnyComponent {
  (): ComponentInit;
  readonly name: string;
  readonly fields: Fields;
  /** Whether it is only seen or heard. */
  readonly cosmetic: boolean;
}

/** A kind of plain data that entities can have. It holds no values itself: each world keeps its own columns. */
export interface Component<F extends Fields> extends AnyComponent {
  (values?: Readonly<Partial<Values<F>>>): ComponentInit;
  readonly fields: F;
}

/** The plain object that `world.get` returns for a component: `ValueOf<typeof Health>`. */
export type ValueOf<C extends { readonly fields: Fields }> = Values<C['fields']>;

/** The rarer choices of `defineComponent`. */
export interface ComponentOptions<F extends Fields> {
  /** It is only seen or heard: saved with its entity, but left out of `game.hash()`. */
  readonly cosmetic?: boolean;
  /** Checks that `spawn`, `add` and `set` apply to the values they are given. */
  readonly rules?: FieldRules<F>;
}

export const NO_VALUES: LooseValues = Object.freeze({});
const schemas = new WeakMap<AnyComponent, Schema>();

export const componentDefinitions: Definitions<AnyComponent> = new Definitions();

export const schemaOf = (component: AnyComponent): Schema | undefined => schemas.get(component);

/** A component with values that have been checked once and for all, as a template's have. */
export class CheckedInit implements ComponentInit {
  readonly component: AnyComponent;
  readonly values: object;
  readonly #list: ValueList;

  constructor(component: AnyComponent, values: LooseValues) {
    this.component = component;
    this.values = values;
    this.#list = (schemas.get(component) as Schema).check(values);
  }

  get list(): ValueList {
    return this.#list;
  }
}

/** Throws what `world.spawn` would for these values, and changes nothing. */
export function checkValues(init: ComponentInit): void {
  const schema = schemas.get(init?.component);
  if (!schema)
    throw new TypeError('Expected a component with its values; write Position({ x, y }) or Body().');
  schema.check(init.values as LooseValues);
}

/**
 * Defines a component from its name, fields and defaults. With no fields it is a tag. A field with no default
 * starts as 0, false, `''`, `NO_ENTITY` or the first of its names. Saves know a component by its name.
 *
 * @example
 * ```ts
 * import { createRuntime, defineComponent } from 'bolide';
 *
 * const Health = defineComponent('Health', { points: 'u8' }, { points: 3 });
 *
 * const { world } = await createRuntime();
 * const ship = world.spawn(Health());
 * world.edit(ship, Health).points -= 1;
 * ```
 */
export function defineComponent<const F extends Fields = Record<never, never>>(
  name: string,
  fields: F = {} as F,
  defaults: NoInfer<Partial<Values<F>>> = {},
  options: NoInfer<ComponentOptions<F>> = {},
): Component<F> {
  checkName(name, 'a component');
  const schema = new Schema(name, fields, defaults, options.rules);
  const call = (values: object = NO_VALUES): ComponentInit => ({ component, values });
  const component: Component<F> = Object.assign(Object.defineProperty(call, 'name', { value: name }), {
    fields,
    cosmetic: options.cosmetic ?? false,
  });
  schemas.set(component, schema);
  optionsOfDefinition.set(component, options);
  componentDefinitions.add(component);
  return component;
}

/**
 * Tags an entity that exists only on this screen: a HUD label, a camera, a spark. It is left out of saves and
 * hashes, survives a load or rollback, and does not shift other entities' handles. Give it to `world.spawn`.
 */
export const Local: Component<Record<never, never>> = defineComponent('Local', {}, {}, { cosmetic: true });

/** What errors and the inspector call an entity. It is saved, but left out of `game.hash()`. */
export const Name: Component<{ readonly text: 'string' }> = asBuiltIn(
  defineComponent('Name', { text: 'string' }, {}, { cosmetic: true }),
);
export type Name = ValueOf<typeof Name>;
