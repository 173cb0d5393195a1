const builtIns = new WeakSet<object>();

/** Marks a component or resource as Bolide's own, so that it never hides a game's definition of the same name. */
export function asBuiltIn<Definition extends object>(definition: Definition): Definition {
  builtIns.add(definition);
  return definition;
}

export const isBuiltIn = (definition: object): boolean => builtIns.has(definition);

const lazy = new WeakSet<object>();

/**
 * Marks a built-in component that is newer than some games, which may have their own of that name. A world holds only
 * one component of each name, so `has`, `storeOf` and `trackChanges` make no store for this one until it is used.
 */
export function asLazy<Definition extends object>(definition: Definition): Definition {
  lazy.add(definition);
  return definition;
}

export const isLazy = (definition: object): boolean => lazy.has(definition);

/** For `checks`: the options that a component, resource or event was defined with. */
export const optionsOfDefinition: WeakMap<object, object> = new WeakMap();

/** The components or resources that have been defined. A save names some that its world may not have used yet. */
export class Definitions<Definition extends { readonly name: string }> {
  readonly #byName = new Map<string, Definition[]>();

  add(definition: Definition): void {
    this.#byName.set(definition.name, [definition, ...this.named(definition.name)]);
  }

  /** The game's latest definition of a name and then Bolide's own, as far as they exist. */
  named(name: string): Definition[] {
    const all = this.#byName.get(name) ?? [];
    return [false, true].flatMap((isBuiltIn) => all.find((each) => builtIns.has(each) === isBuiltIn) ?? []);
  }
}
