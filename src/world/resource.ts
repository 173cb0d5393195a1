import { checkName } from './components/schema.ts';
import { Definitions, optionsOfDefinition } from './definitions.ts';
import { copyPlain, describe, isRecord } from './plain-data.ts';

/** A kind of value that a world has one of, such as the score. */
export interface Resource<T extends object> {
  readonly name: string;
  readonly initial: Readonly<T>;
  /** Whether it belongs to this screen alone. */
  readonly local: boolean;
}

/** The choices of `defineResource` and `defineEvent`. */
export interface SharingOptions {
  /** It belongs to this screen alone: never saved, hashed or rolled back. */
  readonly local?: boolean;
}

export const resourceDefinitions: Definitions<Resource<object>> = new Definitions();

/**
 * Defines a resource from its name and its starting value: an object of numbers, strings, booleans, null,
 * entities, arrays and plain objects. Each world gets its own copy, which is saved with the game.
 *
 * @example
 * ```ts
 * import { createRuntime, defineResource } from 'bolide';
 *
 * const Score = defineResource('Score', { points: 0 });
 *
 * const { world } = await createRuntime();
 * world.resource(Score).points += 50;
 * ```
 */
export function defineResource<T extends object>(
  name: string,
  initial: T,
  { local }?: SharingOptions,
): Resource<T>;
export function defineResource<T extends object>(
  name: string,
  initial: T,
  options: SharingOptions = {},
): Resource<T> {
  const { local = false } = options;
  checkName(name, 'a resource');
  if (!isRecord(initial)) {
    throw new TypeError(`Resource ${name} starts as ${describe(initial)}; wrap it in an object: { value }.`);
  }
  const resource = { name, initial: copyPlain(initial, `Resource ${name}`), local };
  resourceDefinitions.add(resource);
  optionsOfDefinition.set(resource, options);
  return resource;
}

/** A world's resources. Each keeps one object for life, so a system may hold on to it. */
export class Resources {
  readonly values: Map<Resource<object>, object> = new Map();

  get<T extends object>(resource: Resource<T>): T {
    return (this.values.get(resource) ?? this.#create(resource)) as T;
  }

  /** The definition that this world uses for a name, or else those that it could use. */
  named(name: string): Resource<object>[] {
    const used = this.#used(name);
    return used ? [used] : resourceDefinitions.named(name);
  }

  #used(name: string): Resource<object> | undefined {
    return [...this.values.keys()].find((resource) => resource.name === name);
  }

  #create(resource: Resource<object>): object {
    if (!isRecord(resource?.initial)) {
      throw new TypeError(
        `Expected a resource, but got ${describe(resource)}; make one with defineResource.`,
      );
    }
    if (this.#used(resource.name)) {
      throw new Error(
        `Two resources are named ${describe(resource.name)}; rename one, or define it only once.`,
      );
    }
    const value = copyPlain(resource.initial, `Resource ${resource.name}`);
    this.values.set(resource, value);
    return value;
  }
}
