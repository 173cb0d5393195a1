import { Generator } from '../maths/random.ts';
import type { AnyComponent, ComponentInit } from './components/component.ts';
import type { Entity } from './entities/entity.ts';
import { type Command, CommandNames } from './messages/command.ts';
import { Events } from './messages/event.ts';
import { Phase } from './phase.ts';
import type { LiveQuery } from './queries/query.ts';
import { Resources } from './resource.ts';
import { Storage } from './storage/storage.ts';

const NO_COMMANDS: readonly Command[] = [];

// These run once a frame, too seldom for V8 to optimise them soon, and until it does each turn of a `for…of`
// allocates. `forEach` with a function made once does not.
const sealForSteps = (query: LiveQuery): void => query.stepJournal.seal();
const sealForFrames = (query: LiveQuery): void => query.frameJournal.seal();

/** Where `checks` looks at the world. */
export interface CheckHooks {
  /** Before a step or frame, ahead of anything that it changes. */
  beforeSystems(): void;
  /** As each system returns, while `phase` still names it. */
  afterSystem(): void;
  afterStep(): void;
  afterFrame(): void;
}

/** Everything behind a `World`, as the runtime and saved state see it. */
export class WorldState {
  readonly phase: Phase = new Phase();
  readonly resources: Resources = new Resources();
  readonly events: Events = new Events(this.phase);
  readonly storage: Storage;
  readonly random: Generator;
  /** What `spawnWith` adds to new entities, by the depth of the system that called it. */
  readonly implied: (readonly ComponentInit[] | undefined)[] = [];
  /** The commands of the running step. */
  commands: readonly Command[] = NO_COMMANDS;
  readonly commandNames: CommandNames = new CommandNames();
  /** What `explainMissing` has added. */
  readonly explainers: Set<(entity: Entity, component: AnyComponent) => string | undefined> = new Set();
  hooks: CheckHooks | undefined = undefined;
  /** For `checks`: a helper such as `tween` passes on its name and the options that it was given. */
  onOptions: ((owner: string, options: unknown) => void) | undefined = undefined;
  tick = 0;
  /** Takes an error of a user's callback, to report it as the error of a system of this name. The runtime sets it. */
  reportError: (name: string, cause: unknown) => void = () => {};

  constructor(seed: number) {
    this.storage = new Storage(this.phase);
    this.random = new Generator(seed);
  }

  beginStep(commands: readonly Command[]): void {
    this.commands = commands;
    this.storage.allocator.wake();
    this.events.beginStep();
    this.storage.queries.all.forEach(sealForSteps);
  }

  endStep(): void {
    this.commands = NO_COMMANDS;
    this.tick++;
    this.storage.sweepStrings();
    this.hooks?.afterStep();
  }

  beginFrame(): void {
    this.events.beginFrame();
    this.storage.queries.all.forEach(sealForFrames);
    this.storage.sweepStrings();
  }
}
