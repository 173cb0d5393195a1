import { Body, Position, Rotation, Teleported, Velocity, WrapArea } from '../../../components/index.ts';
import type {
  AnyComponent,
  Command,
  Component,
  Entity,
  Fields,
  Plugin,
  Runtime,
  System,
  World,
} from '../../../src/index.ts';
import { entityLabel } from '../../../src/plugin-kit/index.ts';
import type { Ack } from '../protocol/messages.ts';
import type { Replica } from '../replication/replica.ts';
import { ErrorSmoothing, poseOf } from './error-smoothing.ts';

/** How a client moves its player's entity without waiting for the server. */
export interface PredictOptions {
  /** Finds the entity that a player steers, if they have one at the moment. */
  entity(world: World, player: number): Entity | undefined;
  /** The rules that move it. They run in a world of their own, with that entity and the protocol's resources. */
  readonly systems: readonly System[];
  /** What those rules need, such as `motion()`. The protocol's sets of actions are there already. */
  readonly plugins?: readonly Plugin[];
  /** What is shown as predicted. The default is `Position`, `Rotation` and `Velocity`. */
  readonly components?: readonly AnyComponent[];
  /** A correction of more pixels than this is a jump, and not a glide. The default is 200. */
  readonly snapDistance?: number;
}

/** What has arrived from the server since the last step. */
interface ServerState {
  readonly ack: Ack | undefined;
  readonly hasJumped: boolean;
}

/** The furthest that a prediction runs ahead of the latest snapshot, in seconds. */
const FURTHEST = 1;
const SHOWN: readonly AnyComponent[] = [Position, Rotation, Velocity];

/**
 * Runs the player's entity ahead in a small game of its own. At each snapshot that game is reset, and
 * the inputs since are played again; the world on screen, with its particles and sounds, is never rewound.
 */
export class Prediction {
  readonly #world: World;
  readonly #replica: Replica;
  readonly #ahead: Runtime;
  readonly #options: PredictOptions;
  readonly #smoothing: ErrorSmoothing;
  readonly #mostSteps: number;
  /** Those that the server has not yet been seen to play. */
  #inputs: { step: number; commands: readonly Command[] }[] = [];
  #entity: Entity | undefined;
  #received: ServerState | undefined;
  #step = 0;
  /** The step at which the server was last heard from. */
  #heardAt = 0;
  #hasWarned = false;

  constructor(world: World, replica: Replica, ahead: Runtime, options: PredictOptions) {
    this.#world = world;
    this.#replica = replica;
    this.#ahead = ahead;
    this.#options = options;
    this.#smoothing = new ErrorSmoothing(options.snapDistance ?? 200);
    this.#mostSteps = Math.ceil(FURTHEST * ahead.ticker.stepRate);
  }

  /** A new connection has none of the inputs of the last, and its world may be far from the one predicted. */
  reset(): void {
    this.#inputs = [];
    this.#entity = undefined;
    this.#received = { ack: undefined, hasJumped: false };
  }

  /** The replica has moved on, and has got as far as `ack` with the inputs. */
  hear(ack: Ack | undefined, teleported: ReadonlySet<unknown>): void {
    this.#received = { ack, hasJumped: this.#received?.hasJumped || teleported.has(this.#entity) };
  }

  /** Plays one of the client's steps, and takes in what has been heard since the last. */
  advance(player: number, step: number, commands: readonly Command[]): void {
    const received = this.#received;
    this.#received = undefined;
    this.#step = step;
    if (received) this.#heardAt = step;
    if (commands.length > 0 && this.#inputs.push({ step, commands }) > 2 * this.#mostSteps)
      this.#inputs.shift();
    if (this.#entity && step - this.#heardAt <= this.#mostSteps) this.#play(commands);
    if (received) this.#correct(this.#options.entity(this.#world, player), received);
  }

  /** Writes the prediction into the world on screen. */
  show(dt: number): void {
    const entity = this.#entity;
    const { world } = this.#ahead;
    if (!entity || !world.isAlive(entity) || !this.#world.isAlive(entity)) return;
    const shown = this.#options.components ?? SHOWN;
    for (const component of shown) {
      if (!world.has(entity, component)) continue;
      this.#world.add(entity, { component, values: world.get(entity, component as Component<Fields>) });
    }
    this.#smoothing.apply(this.#world, entity, shown, dt);
  }

  #correct(found: Entity | undefined, { ack, hasJumped }: ServerState): void {
    const entity = found && this.#replica.has(found) ? found : undefined;
    if (found && !entity)
      this.#warn(`entity ${entityLabel(this.#world, found)} has none of the protocol's components`);
    const isSame = entity === this.#entity && !hasJumped;
    const [, reached, lastPlayed = -1] = ack ?? [];
    this.#entity = entity;
    this.#inputs = this.#inputs.filter(({ step }) => step > lastPlayed);
    // Until the server has had an input, nothing says which of the client's steps its state belongs to.
    if (!entity || (isSame && !ack)) return;

    const { world } = this.#ahead;
    const before = poseOf(world, entity);
    for (const each of world.query({})) world.despawn(each);
    this.#replica.copyTo(world, entity);
    // `motion()` leaves a body to physics, and without physics nothing would move it.
    if (!('physics' in this.#ahead)) world.remove(entity, Body);
    this.#checkListed(entity);
    this.#replayFrom(reached === undefined ? (this.#inputs[0]?.step ?? Infinity) : reached + 1);
    if (isSame && this.#smoothing.add(world.resource(WrapArea), before, poseOf(world, entity))) return;
    this.#smoothing.clear();
    this.#world.emit(Teleported, entity);
  }

  /** The rules see only what the protocol lists. */
  #checkListed(entity: Entity): void {
    const { world } = this.#ahead;
    const { components } = this.#options;
    const shown = components ?? SHOWN;
    const has = (component: AnyComponent): boolean => world.has(entity, component);
    const cannotMove = !components && 'motion' in this.#ahead && !has(Velocity);
    if (shown.some(has) && !cannotMove) return;
    const missing = shown.some(has) ? [Velocity] : shown;
    const names = missing.map(({ name }) => name).join(' or ');
    this.#warn(`the server sends no ${names} of entity ${entityLabel(this.#world, entity)}`);
  }

  #warn(reason: string): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    console.warn(`Prediction has nothing to work on: ${reason}. List what the rules need in the protocol.`);
  }

  /** Inputs from before the first step are late, and the server will play them as soon as it has them. */
  #replayFrom(wanted: number): void {
    const last = this.#step;
    const first = Math.max(
      this.#inputs.length > 0 ? Math.min(wanted, last) : wanted,
      last - this.#mostSteps + 1,
    );
    for (let step = first; step <= last; step++) {
      const due = this.#inputs.filter((input) => Math.max(input.step, first) === step);
      this.#play(due.flatMap(({ commands }) => commands));
    }
  }

  #play(commands: readonly Command[]): void {
    for (const command of commands) this.#ahead.send(command);
    this.#ahead.rerun();
  }
}
