import type { PoseOffset } from '../../../components/for-plugins.ts';
import { clamp, internalsOf, type Loop, stateOf } from '../../../src/for-plugins.ts';
import type { Command, Entity, Runtime } from '../../../src/index.ts';
import type { Desync, Rollbacks } from '../client/controller.ts';
import { NO_ROLLBACKS } from '../client/create-controller.ts';
import { AWAY_MS, Outbox } from '../client/outbox.ts';
import type { Status } from '../client/status.ts';
import { CommandRows } from '../protocol/command-rows.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import { checkStepRate } from '../protocol/greeting.ts';
import type { HostMessage, InputMessage } from '../protocol/messages.ts';
import { MAX_LEAD_SECONDS, REPAIR, type StateMessage, unwrap } from '../protocol/rollback-messages.ts';
import { physicsMismatch } from '../protocol/same-physics.ts';
import { NetError } from '../transports/net-error.ts';
import { ClockSync } from './clock-sync.ts';
import { ConfirmedState } from './confirmed-state.ts';
import { Corrector } from './corrector.ts';
import { describeDesync } from './desync.ts';
import { Pacer } from './pacer.ts';
import { Smoothing } from './smoothing.ts';
import { Timeline, type TimelineContext } from './timeline.ts';

/** Steps by which a command should come before the host needs it. */
const MARGIN = 1;

export interface PredictedGameOptions {
  readonly protocol: Protocol;
  readonly inputDelay: number;
  readonly maxPrediction: number;
  readonly snapDistance: number;
  readonly spectate: boolean;
  send(message: InputMessage): void;
  fail(error: NetError): void;
}

/** What lasts for one connection. */
interface Match {
  readonly player: number;
  readonly timeline: Timeline;
  readonly clock: ClockSync;
  readonly pacer: Pacer;
  readonly sendEvery: number;
  /** The step of the latest commands sent. The host plays a client's commands in order. */
  latestOwnStep: number;
}

/** A host's game as one `rollback` client runs it. It takes the place of the loop's own steps. */
export class PredictedGame {
  readonly confirmed: ConfirmedState;
  readonly smoothing: Smoothing;
  readonly corrector: Corrector;
  rollbacks: Rollbacks = NO_ROLLBACKS;
  isWaiting = true;
  readonly #game: Runtime;
  readonly #loop: Loop;
  readonly #status: Status;
  readonly #options: PredictedGameOptions;
  readonly #outbox: Outbox;
  readonly #rows: CommandRows;
  readonly #context: TimelineContext;
  /** The names of commands that have been warned of. */
  readonly #unlisted = new Set<string>();
  /** Signals wait for the end of a correction, in which a listener would see the past. */
  readonly #desyncs: Desync[] = [];
  #match: Match | undefined;
  /** By the wall clock, or Infinity while there are no actions to release. */
  #steppedAt = Infinity;
  #droppedTime = 0;

  constructor(game: Runtime, status: Status, options: PredictedGameOptions) {
    this.#game = game;
    this.#loop = internalsOf(game).loop;
    this.#status = status;
    this.#options = options;
    this.#outbox = new Outbox(options.protocol);
    this.#rows = new CommandRows(options.protocol.commands);
    this.confirmed = new ConfirmedState(game.world);
    this.smoothing = new Smoothing(game.world, options.snapDistance);
    const corrector = new Corrector(game);
    this.corrector = corrector;
    this.#context = {
      game,
      corrector,
      smoothing: this.smoothing,
      onRollback: (depth) => {
        const { count, maxDepth } = this.rollbacks;
        this.rollbacks = { count: count + 1, depth, maxDepth: Math.max(maxDepth, depth) };
      },
      onConfirm: (base) =>
        this.confirmed.advance(corrector.snapshotAt(base), corrector.ledger.close(base.step)),
      onMismatch: () => options.send({ type: 'input', step: 0, commands: [{ name: REPAIR, values: {} }] }),
      onRepair: (save, since) => void this.#desyncs.push(describeDesync(game, save, since)),
    };
  }

  get roundTrip(): number | undefined {
    return this.#match?.clock.roundTrip;
  }

  offsetOf(entity: Entity): PoseOffset {
    return this.smoothing.offsetOf(entity);
  }

  receive(wrapped: HostMessage): void {
    const message = unwrap(wrapped);
    if (wrapped.type === 'welcome' && message.kind === 'state') {
      checkStepRate(wrapped.stepRate, this.#game.ticker.stepRate);
      this.#begin(wrapped.player, message);
      return;
    }
    if (!this.#match) throw new Error('it came before the welcome');
    const { timeline, clock } = this.#match;
    if (message.kind === 'pong') {
      clock.hearPong(message.step, this.#game.isRunning);
      return;
    }
    if (message.step !== timeline.log.confirmed) throw new Error('it does not follow the one before');
    if (message.kind === 'state') timeline.hearState(message.save);
    else
      timeline.hearSteps(
        message.rows.map((row) => this.#rows.unpack(row)),
        message.played,
        message.hash,
      );
    if (timeline.log.confirmed - timeline.present > this.#game.ticker.stepRate) this.#catchUp(this.#match);
  }

  /** Is called for each step that is due. It runs one, or now and then none or several. */
  step(isByClock: boolean): void {
    const own = this.#outbox.pass(this.#takeCommands(), this.#status.state);
    const match = this.#status.state === 'connected' ? this.#match : undefined;
    this.#steppedAt = performance.now();
    this.isWaiting = true;
    const elapsed = this.#takeElapsed(isByClock);
    if (match) {
      const { clock, timeline } = match;
      clock.advance(elapsed, timeline.log.confirmed);
      if (clock.takePing()) this.#options.send({ type: 'input', step: 0, commands: [] });
      this.#work(() => this.#runSteps(match, own, isByClock));
    }
    // Frames would otherwise swing between the last two steps.
    if (this.isWaiting) this.#loop.showLatest();
    this.confirmed.publish();
  }

  /** The host has ended the match, so the world becomes the last state that it sent. */
  finish(): void {
    const timeline = this.#match?.timeline;
    if (!timeline || !this.#isBetweenSteps) return;
    this.#match = undefined;
    this.#work(() => timeline.jumpToConfirmed(false));
    this.#loop.report(false);
  }

  /** Somebody else has rolled the game back. The next step returns to the host's time. */
  disturb(): void {
    this.#match?.timeline.disturb();
  }

  get #isBetweenSteps(): boolean {
    return !this.corrector.isBusy && stateOf(this.#game.world).phase.kind !== 'step';
  }

  #begin(player: number, state: StateMessage): void {
    const { step, terms } = state;
    const { stepRate } = this.#game.ticker;
    const mismatch = physicsMismatch(this.#game, terms.physics);
    if (mismatch) throw new NetError('version', mismatch);
    const before = this.#match?.timeline.base ?? this.corrector.remember(step);
    this.#match = undefined;
    this.#work(() => {
      this.#match = {
        player,
        timeline: new Timeline(this.#context, before, state),
        clock: new ClockSync(stepRate),
        pacer: new Pacer(stepRate),
        sendEvery: terms.sendEvery,
        latestOwnStep: step,
      };
    });
    this.#outbox.repeatHeld();
  }

  /** The real time since the step before, in steps. It includes what slow frames have not made up for. */
  #takeElapsed(isByClock: boolean): number {
    const { pace, speed, droppedInAll, stepRate } = this.#loop.clock;
    const dropped = (droppedInAll - this.#droppedTime) * stepRate;
    this.#droppedTime = droppedInAll;
    return dropped + (isByClock ? 1 / (pace * speed) : 1);
  }

  #takeCommands(): Command[] {
    const commands = this.#loop.takeCommands();
    for (const command of commands) {
      const { name } = command;
      // `scenes` says by this command that a scene has loaded, which is for the host to say.
      if (this.#outbox.isForServer(command) || name === 'ChangeScene' || this.#unlisted.has(name)) continue;
      this.#unlisted.add(name);
      console.warn(
        `The command ${name} is dropped, because the protocol does not list it and every client must run the same commands. List it in defineProtocol, or use a local event.`,
      );
    }
    return this.#options.spectate ? [] : commands.filter((command) => this.#outbox.isForServer(command));
  }

  #runSteps(match: Match, own: readonly Command[], isByClock: boolean): void {
    const { timeline, clock, pacer, sendEvery } = match;
    const { inputDelay, maxPrediction } = this.#options;
    // Far enough ahead for commands to come in time, unless that would mean waiting at the limit again and again.
    const target = Math.min(
      clock.arrival + MARGIN - inputDelay,
      clock.heard - sendEvery - MARGIN + maxPrediction,
    );
    const due = clock.isKnown ? pacer.stepsDue(target - timeline.present, isByClock) : 0;
    const end = Math.min(timeline.present + due, timeline.log.confirmed + maxPrediction);
    this.#loop.clock.pace = pacer.pace;
    if (own.length > 0) this.#sendOwn(match, own, Math.max(timeline.present, end - 1) + inputDelay);
    // A failure to send may have closed the controller.
    if (this.#status.state !== 'connected') return;
    this.isWaiting = end <= timeline.present && (isByClock || !clock.isKnown || due > 0 || pacer.isHolding);
    if (this.isWaiting) timeline.rest();
    while (timeline.present < end) timeline.advance();
  }

  /** Sends commands for this step, or for a later one if they could not arrive by then. */
  #sendOwn(match: Match, commands: readonly Command[], wanted: number): void {
    const { timeline, clock, player } = match;
    const furthest = timeline.log.confirmed + (MAX_LEAD_SECONDS - 1) * this.#game.ticker.stepRate;
    const reachable = clock.isKnown ? Math.round(clock.arrival) : 0;
    const step = clamp(Math.max(wanted, reachable), match.latestOwnStep, furthest);
    match.latestOwnStep = step;
    timeline.log.addOwn(
      step,
      commands.map(({ name, values }) => ({ name, values, player })),
    );
    this.#options.send({
      type: 'input',
      step,
      commands: commands.map(({ name, values }) => ({ name, values })),
    });
  }

  /** A paused game or a hidden tab runs no steps. It follows the host as messages come, so that it can return at once. */
  #catchUp(match: Match): void {
    if (!this.#isBetweenSteps) return;
    this.#work(() => match.timeline.jumpToConfirmed(true));
    this.#loop.report(false);
    const { protocol, spectate } = this.#options;
    if (spectate || protocol.actions.length === 0 || performance.now() - this.#steppedAt <= AWAY_MS) return;
    // Nothing else would tell the host that the player's keys have come up.
    this.#steppedAt = Infinity;
    this.#sendOwn(
      match,
      protocol.actions.map((set) => set()),
      match.timeline.present,
    );
    this.#outbox.repeatHeld();
  }

  /** Does work that may load the host's state, and then tells of what it has found. */
  #work(task: () => void): void {
    try {
      task();
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : cause;
      this.#options.fail(
        new NetError('version', `This client cannot run the server's game. ${reason}`, { cause }),
      );
    }
    for (const desync of this.#desyncs.splice(0)) {
      if (!this.#status.desynced(desync)) console.warn(desync.message);
    }
  }
}
