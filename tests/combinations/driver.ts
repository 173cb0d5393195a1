import assert from 'node:assert/strict';
import { Local } from 'bolide';
import { Position } from 'bolide/components';
import { componentsOf } from 'bolide/plugin-kit';
import { verifyReplay } from 'bolide/replay';
import fc from 'fast-check';
import { allWith, type Feature } from './feature.ts';
import { ENGINES } from './features/bodies.ts';
import { FEATURES } from './features/index.ts';
import { findNaN } from './find-nan.ts';
import { checkNothingLost, lookAhead } from './pending-changes.ts';
import { Player } from './player.ts';
import { type Action, type Script, scripts } from './script.ts';
import { shrink } from './shrink.ts';

/** A script that fails, shrunk, and why it does. */
export interface Failure {
  readonly seed: number;
  readonly script: Script;
  readonly error: Error;
  /** Set if a feature knows the cause. Such a failure is not shrunk. */
  readonly knownFault: string | undefined;
}

/** The start of an error's message, without its numbers. */
const kindOf = ({ message }: Error): string => message.replace(/[\d.e+-]/g, '').slice(0, 36);

/** A failure in words, with a script that can be pasted into a test. */
export const describeFailure = ({ seed, script, error }: Failure): string =>
  `Seed ${seed}: ${error.stack}\n{ engine: '${script.engine}', actions: [\n${script.actions.map((action) => `  ${JSON.stringify(action)},\n`).join('')}] }`;

/**
 * Plays scripts on two games at once. The plain game only plays, swaps and loads. The busy one also takes detours and
 * rolls back, answers questions, draws frames and watches its own replays. None of that may show in its hash.
 */
export class Driver {
  readonly plain: Player;
  readonly busy: Player;
  /** Verifies the busy game's recordings. */
  readonly #viewer: Player;
  readonly #features: readonly Feature[];
  readonly #scripts: fc.Arbitrary<Script>;
  /** The tick at which the recording began. */
  #recordedFrom = 0;
  #isUnfinished = false;

  private constructor(features: readonly Feature[], players: Player[]) {
    this.#features = features;
    this.#scripts = scripts(features);
    [this.plain, this.busy, this.#viewer] = players;
  }

  static async create(features: readonly Feature[] = FEATURES): Promise<Driver> {
    return new Driver(features, await Promise.all([0, 1, 2].map(() => Player.create(features))));
  }

  async destroy(): Promise<void> {
    for (const { game } of [this.plain, this.busy, this.#viewer]) await game.destroy();
  }

  /** Plays the script of a seed. If it fails, it is shrunk. */
  async trySeed(seed: number, shrinks = true): Promise<Failure | undefined> {
    let [script] = fc.sample(this.#scripts, { seed, numRuns: 1, unbiased: true });
    let error = await this.#errorOf(script);
    if (!error) return undefined;
    const knownFault = this.#knownFault(script, error);
    const kind = kindOf(error);
    const failsAlike = async (smaller: Script): Promise<boolean> => {
      const other = await this.#errorOf(smaller);
      if (!other || kindOf(other) !== kind) return false;
      error = other;
      return true;
    };
    if (shrinks && !knownFault) script = await shrink(script, failsAlike);
    return { seed, script, error, knownFault };
  }

  #knownFault({ engine, actions }: Script, error: Error): string | undefined {
    const all = actions.flatMap((action) => ('detour' in action ? [action, ...action.detour] : [action]));
    const swaps = all.flatMap((action) =>
      action.do === 'swap' ? action.engine : action.do === 'rollback' ? (action.swapTo ?? []) : [],
    );
    const edits = all.filter((action) => action.do === 'edit') as never[];
    return this.#features
      .map(({ knownFault }) => knownFault?.(edits, new Set([engine, ...swaps]), error))
      .find(Boolean);
  }

  #errorOf(script: Script): Promise<Error | undefined> {
    return this.play(script).then(
      () => undefined,
      (error: Error) => error,
    );
  }

  /** Rejects at the first check that fails. */
  async play({ engine, actions }: Script): Promise<void> {
    for (const player of [this.plain, this.busy]) await player.reset(engine, this.#isUnfinished);
    if (this.#isUnfinished) await this.#viewer.reset(engine, true);
    this.#isUnfinished = true;
    for (const action of actions) {
      await this.#act(action);
      this.#check();
    }
    if (this.busy.game.replay.isRecording) await this.#endRecording();
    this.#checkNothingIsLeft();
    this.#isUnfinished = false;
  }

  async #act(action: Action): Promise<void> {
    const { plain, busy } = this;
    switch (action.do) {
      case 'edit':
      case 'step':
        plain.play(action);
        return busy.play(action);
      case 'swap':
        return this.#interrupt(({ game }) => game.physics.swap(ENGINES[action.engine]));
      case 'load':
        this.#recordedFrom = plain.game.tick;
        return this.#interrupt((player) =>
          player.aside(() => {
            const save = player.game.save();
            if (player === busy) for (const each of action.detour) busy.play(each);
            player.game.load(save);
          }),
        );
      case 'rollback':
        return busy.aside(async () => {
          const point = busy.game.checkpoint();
          for (const each of action.detour) busy.play(each);
          if (action.swapTo) await busy.game.physics.swap(ENGINES[action.swapTo]);
          busy.game.rollback(point);
        });
      case 'replay':
        if (busy.game.replay.isRecording) return this.#endRecording();
        this.#recordedFrom = plain.game.tick;
        plain.game.replay.record();
        return busy.game.replay.record();
      case 'look':
        return this.#look(action.seed);
    }
  }

  /** Loads or swaps both games. */
  async #interrupt(rebuild: (player: Player) => Promise<void>): Promise<void> {
    const { game } = this.busy;
    const hash = game.hash();
    const outlooks = [];
    await this.busy.aside(() => outlooks.push(lookAhead(game)));
    await rebuild(this.plain);
    await rebuild(this.busy);
    assert.equal(game.hash(), hash, 'A load or a swap has changed the hash.');
    await this.busy.aside(() => outlooks.push(lookAhead(game)));
    checkNothingLost(game, outlooks[0], outlooks[1]);
  }

  async #look(seed: number): Promise<void> {
    const { game } = this.busy;
    const save = game.save();
    this.#viewer.game.load(save);
    game.world.spawn(Local(), Position());
    assert.deepEqual(
      this.busy.ask(seed),
      this.#viewer.ask(seed),
      'An answer differs from that of a game loaded afresh.',
    );
    const damaged = save.with(
      Math.floor((save.length * seed) / 100),
      save[Math.floor((save.length * seed) / 100)] ^ 1,
    );
    assert.throws(() => game.load(damaged));
    await assert.rejects(game.replay.play(damaged));
    await assert.rejects(
      game.physics.swap({ ...ENGINES.planck, createWorld: () => Promise.reject(new Error('No engine.')) }),
      /No engine/,
    );
  }

  async #endRecording(): Promise<void> {
    const { game } = this.busy;
    if (game.tick > this.#recordedFrom) {
      const file = await game.replay.export();
      const { hash, divergence } = await verifyReplay(this.#viewer.game, file).finally(() =>
        this.#viewer.throwErrors(),
      );
      assert.deepEqual(
        { hash, divergence },
        { hash: game.hash(), divergence: undefined },
        'The replay diverges.',
      );
      await this.busy.aside(async () => {
        const playback = await game.replay.play(file);
        await playback.seek(Math.min(playback.end, playback.start + 6));
        await playback.seek(playback.start + 1);
        assert.equal(playback.divergence, undefined, 'The replay diverges in a seek.');
        playback.close();
      });
    }
    for (const player of [this.plain, this.busy]) player.game.replay.stop();
  }

  #check(): void {
    const { game } = this.busy;
    const place = findNaN(game.world);
    assert(!place, `There is a NaN in ${place}.`);
    this.plain.throwErrors();
    this.busy.throwErrors();
    assert.equal(game.hash(), this.plain.game.hash(), `The hashes differ at tick ${game.tick}.`);
    for (const { check } of this.#features) check?.(game);
  }

  #checkNothingIsLeft(): void {
    const { game } = this.busy;
    game.takeCommands();
    // A request or a timer that was waiting may still make something, so once is not enough.
    for (let round = 0; round < 3; round++) {
      for (const { clear } of this.#features) clear?.(game);
      game.step(2);
    }
    this.busy.throwErrors();
    const left = allWith(game.world).map((entity) =>
      componentsOf(game.world, entity).map(({ name }) => name),
    );
    assert.deepEqual(left, [], 'Entities are left behind.');
    for (const { checkEmpty } of this.#features) checkEmpty?.(game);
  }
}
