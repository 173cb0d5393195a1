import type { Command, Runtime } from '../../../src/index.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import { checkStepRate } from '../protocol/greeting.ts';
import type { HostMessage, InputMessage, SnapshotMessage, WelcomeMessage } from '../protocol/messages.ts';
import { Replica } from '../replication/replica.ts';
import { SnapshotReader } from '../replication/snapshot-reader.ts';
import { Interpolator, teleportedIn } from './interpolator.ts';
import { AWAY_MS, Outbox } from './outbox.ts';
import { Prediction, type PredictOptions } from './prediction.ts';
import { type AckedUpdate, SnapshotBuffer } from './snapshot-buffer.ts';
import type { Status } from './status.ts';

/** Seconds between inputs when the player has nothing to ask. */
const IDLE_SECONDS = 0.25;
/** The share of the round trip's estimate that each snapshot leaves as it is. */
const ROUND_TRIP_INERTIA = 0.9;

export interface RemoteGameOptions {
  readonly protocol: Protocol;
  readonly delaySeconds: number;
  readonly predict: { readonly ahead: Runtime; readonly options: PredictOptions } | undefined;
  send(message: InputMessage): void;
}

/** A server's game as one client takes part in it: commands go out, and messages become the world on screen. */
export class RemoteGame {
  /** In milliseconds. It includes the time for which the server buffers commands against jitter. */
  roundTrip: number | undefined;
  readonly #game: Runtime;
  readonly #status: Status;
  readonly #options: RemoteGameOptions;
  readonly #outbox: Outbox;
  readonly #replica: Replica;
  readonly #interpolator: Interpolator;
  readonly #buffer: SnapshotBuffer;
  readonly #prediction: Prediction | undefined;
  #reader: SnapshotReader | undefined;
  #player = 0;
  /** Not `game.tick`, which a load would move. */
  #step = 0;
  #sentAt = -Infinity;
  /** By the wall clock, or Infinity while there are no actions to release. */
  #steppedAt = Infinity;
  /** What the running step has sent. */
  #sent: readonly Command[] = [];

  constructor(game: Runtime, status: Status, options: RemoteGameOptions) {
    const { protocol, delaySeconds, predict } = options;
    this.#game = game;
    this.#status = status;
    this.#options = options;
    this.#outbox = new Outbox(protocol);
    this.#replica = new Replica(game.world, protocol);
    this.#interpolator = new Interpolator(game.world, this.#replica);
    this.#buffer = new SnapshotBuffer(delaySeconds, game.ticker.stepRate);
    this.#prediction = predict && new Prediction(game.world, this.#replica, predict.ahead, predict.options);
  }

  receive(message: HostMessage): void {
    if (message.type === 'welcome') this.#begin(message);
    else this.#queue(message);
  }

  /** Sends a step's commands for the server, and returns them, as this player's, with the rest. */
  sendFrom(commands: readonly Command[]): readonly Command[] {
    const { state } = this.#status;
    const asked = commands.filter((command) => this.#outbox.isForServer(command));
    const sent = this.#outbox.pass(asked, state);
    this.#steppedAt = performance.now();
    const isQuiet = ++this.#step - this.#sentAt >= IDLE_SECONDS * this.#game.ticker.stepRate;
    if (state === 'connected' && (sent.length > 0 || isQuiet)) this.#send(sent);
    this.#sent = sent.map((command) => ({ ...command, player: this.#player }));
    return [...commands.filter((command) => !asked.includes(command)), ...this.#sent];
  }

  /** Brings the world on by a step. Throws what the world has refused of the server's, after doing the rest. */
  step(dt: number): void {
    for (const update of this.#buffer.advance()) this.#apply(update);
    this.#interpolator.update(this.#buffer);
    if (this.#status.state === 'connected') this.#prediction?.advance(this.#player, this.#step, this.#sent);
    this.#prediction?.show(dt);
    this.#replica.problems.throwNew();
  }

  #begin({ player, stepRate, snapshot }: WelcomeMessage): void {
    checkStepRate(stepRate, this.#game.ticker.stepRate);
    this.#reader = new SnapshotReader(this.#options.protocol);
    const full = this.#reader.read(snapshot);
    this.#player = player;
    this.#sentAt = -Infinity;
    this.#replica.reset(full, player);
    this.#buffer.reset(full.tick);
    this.#outbox.repeatHeld();
    this.#prediction?.reset();
  }

  #queue({ snapshot, acks }: SnapshotMessage): void {
    if (!this.#reader) throw new Error('a snapshot came before the welcome');
    const ack = acks.find(([player]) => player === this.#player);
    if (ack) this.#measure(this.#step - ack[1]);
    const overdue = this.#buffer.put({ ...this.#reader.read(snapshot), ack });
    // Events that nobody was there to see would all go off at once when they came back.
    for (const update of overdue) this.#apply({ ...update, events: [] });
    if (overdue.length > 0 && performance.now() - this.#steppedAt > AWAY_MS) this.#releaseActions();
  }

  #measure(steps: number): void {
    const latest = (Math.max(0, steps) * 1000) / this.#game.ticker.stepRate;
    this.roundTrip = latest + ((this.roundTrip ?? latest) - latest) * ROUND_TRIP_INERTIA;
  }

  /** A hidden tab runs no steps, so nothing else would tell the server that its keys have come up. */
  #releaseActions(): void {
    this.#steppedAt = Infinity;
    this.#step++;
    this.#send(this.#options.protocol.actions.map((set) => set()));
    this.#outbox.repeatHeld();
  }

  #send(commands: readonly Command[]): void {
    this.#sentAt = this.#step;
    this.#options.send({
      type: 'input',
      step: this.#step,
      commands: commands.map(({ name, values }) => ({ name, values })),
    });
  }

  #apply(update: AckedUpdate): void {
    this.#replica.apply(update);
    this.#prediction?.hear(update.ack, teleportedIn(update));
  }
}
