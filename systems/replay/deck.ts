import type { Checkpoint, Command, Runtime } from '../../src/index.ts';
import type { Playback } from './playback.ts';
import { Player } from './player.ts';
import type { Recorder } from './recorder.ts';
import type { ReplayApi } from './replay-api.ts';
import { checkIntact } from './replay-error.ts';
import { encodeReplay, type ReplayData } from './replay-file.ts';
import { readScript, type Script } from './script.ts';
import type { Tape } from './tape.ts';

/** The live game, set aside while a replay plays. */
interface Home {
  readonly checkpoint: Checkpoint;
  readonly recording: ReplayData | undefined;
  readonly waiting: readonly Command[];
  readonly paused: boolean;
  readonly speed: number;
}

/** What a checkpoint keeps: the recording that led to it, or the playback that it was taken in. */
export interface Moment {
  readonly tape?: Tape;
  readonly player?: Player;
}

/** Changes between the live game, which may be recording, and a replay. */
export class Deck implements ReplayApi {
  readonly #game: Runtime;
  readonly #recorder: Recorder;
  #showing: { readonly player: Player; readonly home: Home } | undefined;
  #isOwnRestore = false;

  constructor(game: Runtime, recorder: Recorder) {
    this.#game = game;
    this.#recorder = recorder;
  }

  get isRecording(): boolean {
    return this.#recorder.isOn && !this.#showing;
  }

  get playback(): Player | undefined {
    return this.#showing?.player;
  }

  record(): void {
    if (this.#showing) throw new Error('A replay is playing; close it before you record.');
    this.#recorder.start();
  }

  stop(): void {
    if (!this.#showing && this.#recorder.isInStep) {
      throw new Error(
        'game.replay.stop was called during a step; call it from a frame system, or from outside.',
      );
    }
    this.#recorder.stop(this.#recording());
  }

  async export(): Promise<Uint8Array<ArrayBuffer>> {
    // Called by a step system, it lets the step end first.
    if (this.#recorder.isInStep) await undefined;
    const recording = this.#recording();
    if (!recording) throw new Error('Nothing has been recorded; call game.replay.record() first.');
    return encodeReplay(recording);
  }

  async play(file: Uint8Array | ArrayBuffer): Promise<Playback> {
    const game = this.#game;
    const script = await readScript(game, file);
    const checkpoint = game.checkpoint();
    const recording = this.#recording();
    this.#begin(script, checkpoint);
    const { paused, speed } = game.ticker;
    const home = this.#showing?.home ?? {
      checkpoint,
      recording,
      waiting: game.takeCommands(),
      paused,
      speed,
    };
    this.#showing?.player.finish();
    const player = new Player(game, script, {
      restore: (action) => this.#restore(action),
      close: () => this.#goHome(home),
    });
    this.#showing = { player, home };
    return player;
  }

  /** Hears of a rollback to a moment, or of a load. */
  restored({ tape, player }: Moment = {}): void {
    if (this.#isOwnRestore) return;
    if (player && player === this.playback) player.noteRollback();
    else {
      this.leave();
      this.#recorder.tape = this.#recorder.isOn ? tape : undefined;
    }
  }

  /** Ends the playback where the game stands, and hands the clock back. */
  leave(): void {
    if (!this.#showing) return;
    const { player, home } = this.#showing;
    this.#showing = undefined;
    player.finish();
    this.#game.takeCommands();
    Object.assign(this.#game.ticker, { paused: home.paused, speed: home.speed });
  }

  #recording(): ReplayData | undefined {
    return this.#showing ? this.#showing.home.recording : this.#recorder.read();
  }

  #begin(script: Script, before: Checkpoint): void {
    this.#restore(() => {
      script.begin();
      const isAtStart = this.#game.tick === script.start;
      if (!isAtStart) this.#game.rollback(before);
      checkIntact(isAtStart, 'its save is from another tick');
    });
  }

  #restore(action: () => void): void {
    this.#isOwnRestore = true;
    try {
      action();
    } finally {
      this.#isOwnRestore = false;
    }
  }

  #goHome({ checkpoint, waiting }: Home): void {
    // Like any rollback from outside, it ends the playback and brings back the recording of its time.
    this.#game.rollback(checkpoint);
    for (const command of waiting) this.#game.send(command);
  }
}
