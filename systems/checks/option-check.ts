import { optionsOfDefinition, setUpOf, unknownOption, type WorldState } from '../../src/for-plugins.ts';
import type { Plugin, Runtime } from '../../src/index.ts';
import type { Engine, PhysicsOptions } from '../physics/index.ts';
import { intercept } from './intercept.ts';
import { KNOWN_OPTIONS, METHOD_OPTIONS } from './known-options.ts';
import type { Warnings } from './warnings.ts';

const AT_SET_UP = 'At set-up';

/** A system may have any properties of its own, so only these likely slips are named. */
const isSystemSlip = ([key, value]: [string, unknown]): boolean =>
  /^(steps|frames)$/i.test(key)
    ? typeof value === 'function'
    : key !== 'priority' && /^(pr[io]+r[ity]*|order|before|after)$/i.test(key);

/** Names options that nothing reads, which are most often misspelt. */
export class OptionCheck {
  readonly #game: Runtime;
  readonly #state: WorldState;
  readonly #warnings: Warnings;
  readonly #seen = new WeakSet<object>();
  readonly #undo: (() => void)[] = [];

  constructor(game: Runtime, state: WorldState, warnings: Warnings) {
    this.#game = game;
    this.#state = state;
    this.#warnings = warnings;
    const { settings } = setUpOf(game);
    this.#check('createRuntime', settings, AT_SET_UP);
    // Now, since a misspelt option may be why a later plugin fails to start.
    for (const plugin of Reflect.get(settings, 'plugins') ?? []) this.#checkPlugin(plugin);
    state.onOptions = (owner, options) => this.#check(owner, options);
  }

  /** Looks at the plugins, systems and definitions that are new. */
  update(): void {
    const { storage, resources, events } = this.#state;
    for (const plugin of setUpOf(this.#game).plugins) {
      if (plugin.name in this.#game && this.#isNew(plugin)) this.#watchPlugin(plugin);
    }
    for (const { system } of this.#game.ticker.systems) if (this.#isNew(system)) this.#checkSystem(system);
    for (const { component } of storage.stores) this.#checkDefinition('defineComponent', component);
    for (const resource of resources.values.keys()) this.#checkDefinition('defineResource', resource);
    for (const { type } of events.lists) if (type) this.#checkDefinition('defineEvent', type);
  }

  destroy(): void {
    this.#state.onOptions = undefined;
    for (const undo of this.#undo) undo();
  }

  #isNew(thing: object): boolean {
    return !this.#seen.has(thing) && Boolean(this.#seen.add(thing));
  }

  #checkPlugin(plugin: Plugin): void {
    const { name, options } = plugin ?? {};
    if (typeof options !== 'object' || options === null) return;
    const controller = 'transport' in options ? ('plugins' in options ? 'rollback' : 'remote') : 'local';
    this.#check(name === 'controller' ? controller : name, options, AT_SET_UP);
    if (name !== 'physics') return;
    const { engine, engines = [] } = options as PhysicsOptions;
    for (const each of [engine, ...engines] as Engine[]) this.#check(each.name, each.options, AT_SET_UP);
  }

  #watchPlugin(plugin: Plugin): void {
    this.#checkPlugin(plugin);
    const api = Reflect.get(this.#game, plugin.name);
    for (const [method, [index, known]] of Object.entries(METHOD_OPTIONS[plugin.name] ?? {})) {
      if (typeof api?.[method] !== 'function') continue;
      const owner = `${plugin.name}.${method}`;
      this.#undo.push(intercept(api, method, (...args) => this.#check(owner, args[index], undefined, known)));
    }
  }

  #checkSystem(system: { name: string }): void {
    const [key] = Object.entries(system).find(isSystemSlip) ?? [];
    if (!key) return;
    this.#warnings.warn(
      `option ${system.name}.${key}`,
      `The system "${system.name}" has "${key}", which the ticker does not read; it reads name, priority, step and ` +
        'frame. priorityBefore and priorityAfter give a priority by name.',
      AT_SET_UP,
    );
  }

  #checkDefinition(owner: string, definition: { name: string }): void {
    if (!this.#isNew(definition)) return;
    this.#check(owner, optionsOfDefinition.get(definition), `In the definition of ${definition.name}`);
  }

  #check(owner: string, options: unknown, culprit?: string, known = KNOWN_OPTIONS[owner]): void {
    if (!Array.isArray(known) || typeof options !== 'object' || options === null) return;
    const message = unknownOption(`${owner}()`, options, known);
    if (message) this.#warnings.warn(message, message, culprit);
  }
}
