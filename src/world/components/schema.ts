import { type Entity, NO_ENTITY } from '../entities/entity.ts';
import { describe } from '../plain-data.ts';
import { type Codec, codecFor } from './field-codecs.ts';
import { getProperty } from './field-properties.ts';
import type { Fields, Values } from './field-types.ts';

/** Checks of single fields. Each returns true, or says what is needed: `'a polygon needs at least 3'`. */
export type FieldRules<F extends Fields> = {
  readonly [Name in keyof F]?: (value: Values<F>[Name]) => true | string;
};

/** The rule of a float field that refuses the infinities, and whatever an `f32` column would round to one. */
export const finite = (value: number): true | string => Math.abs(value) <= 3.4e38 || 'it must be finite';

export type LooseValues = Readonly<Record<string, unknown>>;

/** Values by the index of their field. Undefined stands for one that is not given. */
export type ValueList = readonly unknown[];

/** A rule. Those for the built-in masks and colours also change how the field's type is checked. */
interface Rule {
  (value: never): true | string;
  /** Replaces the check of the field's type. */
  readonly accepts?: (value: unknown) => boolean;
  /** What to write in place of a value that the field's type refuses. */
  readonly advise?: (value: unknown) => string;
}

export interface Field {
  readonly name: string;
  /** The field's position in its schema. */
  readonly index: number;
  readonly codec: Codec;
  readonly initial: unknown;
  /** The default as a column holds it, unless that is an id, which differs from world to world. */
  readonly storedInitial: number | undefined;
  readonly rule: Rule | undefined;
  /** Whether it is an `f32` that takes every finite number. That is the commonest field, and has short cuts. */
  readonly takesFinite: boolean;
}

/** What can say how messages show an entity. */
interface Labels {
  label(entity: Entity): string;
}

export function checkName(name: unknown, what: string): void {
  if (typeof name !== 'string' || name === '' || name === '__proto__') {
    throw new TypeError(`The name of ${what} is ${describe(name)}; give it a name such as "Health".`);
  }
}

/** The named, typed fields of a component or command, and the checks on values for them. */
export class Schema {
  readonly name: string;
  readonly fields: readonly Field[];
  readonly #names: readonly string[];

  constructor(name: string, types: Fields, defaults: LooseValues, rules: LooseValues = {}) {
    this.name = name;
    this.fields = Object.entries(types).map(([field, type], index) => {
      checkName(field, `a field of ${name}`);
      const rule = (Object.hasOwn(rules, field) ? rules[field] : undefined) as Field['rule'];
      const ofType = codecFor(type, `${name}.${field}`);
      const codec = rule?.accepts ? { ...ofType, accepts: rule.accepts } : ofType;
      const given = Object.hasOwn(defaults, field) ? defaults[field] : undefined;
      const initial = given === undefined ? codec.initial : given;
      const storedInitial = codec.kind === 'interned' ? undefined : codec.encode(initial, undefined as never);
      const takesFinite = type === 'f32' && (rule === undefined || rule === finite);
      return { name: field, index, codec, initial, storedInitial, rule, takesFinite };
    });
    this.#names = Object.keys(types);
    this.check(defaults);
  }

  /** Throws unless every given value suits its field. Returns them in the order of the fields. */
  check(values: LooseValues, entity: Entity = NO_ENTITY, labels?: Labels): ValueList {
    if (typeof values !== 'object' || values === null) {
      throw new TypeError(`${this.name} was given ${describe(values)}; pass an object of its fields.`);
    }
    let given = 0;
    const { fields } = this;
    const list = new Array<unknown>(fields.length);
    for (let index = 0; index < fields.length; index++) {
      const { name, codec, rule, takesFinite } = fields[index];
      const value = getProperty(values, name);
      list[index] = value;
      if (value === undefined) continue;
      given++;
      if (takesFinite && typeof value === 'number' && value * value < 1e76) continue;
      if (!codec.accepts(value) || (rule !== undefined && rule(value as never) !== true)) {
        this.checkField(name, value, entity, labels);
      }
    }
    // An object with every field and more, such as a ray hit used as a position, holds no misspelling.
    if (given < fields.length || given === 0) this.#checkKeys(values);
    return list;
  }

  #checkKeys(values: LooseValues): void {
    for (const key in values) {
      if (this.#names.includes(key)) continue;
      const known = this.#names.join(', ') || 'none';
      throw new TypeError(`${this.name} has no field ${describe(key)}; its fields are: ${known}.`);
    }
  }

  /** Throws unless a value suits the field of this name. */
  checkField(name: string, value: unknown, entity: Entity, labels?: Labels): void {
    const { codec, rule } = this.fields.find((field) => field.name === name) as Field;
    const verdict = codec.accepts(value)
      ? (rule?.(value as never) ?? true)
      : (rule?.advise?.(value) ?? `it must be ${codec.expected}`);
    if (verdict === true) return;
    const where = entity === NO_ENTITY ? '' : ` on entity ${labels?.label(entity) ?? entity}`;
    throw new RangeError(`${this.name}.${name} is ${describe(value)}${where}; ${verdict}.`);
  }
}
