import type { Checkpoint, Command, Runtime } from '../../src/index.ts';
import type { Playback } from './playback.ts';
import { Player } from './player.ts';
import { type PlayOptions, type PreparedReplay, prepareReplay } from './prepared-replay.ts';
import type { Recorder } from './recorder.ts';
import type { Recording } from './recording.ts';
import type { ReplayApi } from './replay-api.ts';
import { encodeReplay, type ReplayData } from './replay-file.ts';

/** The live game, set aside while a replay plays. */
interface LiveGame {
  readonly checkpoint: Checkpoint;
  readonly replayData: ReplayData | undefined;
  readonly waiting: readonly Command[];
  readonly paused: boolean;
  readonly speed: number;
}

/** What a checkpoint keeps: the recording that led to it, or the playback that it was taken in. */
export interface CheckpointState {
  readonly recording?: Recording;
  readonly player?: Player;
}

/** Switches between the live game, which may be recording, and a replay. */
export class ReplayController implements ReplayApi {
  readonly #game: Runtime;
  readonly #recorder: Recorder;
  #playing: { readonly player: Player; readonly live: LiveGame } | undefined;
  #isOwnRestore = false;

  constructor(game: Runtime, recorder: Recorder) {
    this.#game = game;
    this.#recorder = recorder;
  }

  get isRecording(): boolean {
    return this.#recorder.isOn && !this.#playing;
  }

  get playback(): Player | undefined {
    return this.#playing?.player;
  }

  record(): void {
    if (this.#playing) throw new Error('A replay is playing; close it before you record.');
    this.#recorder.start();
  }

  stop(): void {
    if (!this.#playing && this.#recorder.isInStep) {
      throw new Error(
        'game.replay.stop was called during a step; call it from a frame system, or from outside.',
      );
    }
    this.#recorder.stop(this.#replayData());
  }

  async export(): Promise<Uint8Array<ArrayBuffer>> {
    // Called by a step system, it lets the step end first.
    if (this.#recorder.isInStep) await undefined;
    const replayData = this.#replayData();
    if (!replayData) throw new Error('Nothing has been recorded; call game.replay.record() first.');
    return encodeReplay(replayData);
  }

  async play(file: Uint8Array | ArrayBuffer, options?: PlayOptions): Promise<Playback> {
    const game = this.#game;
    const replay = await prepareReplay(game, file, options);
    const checkpoint = game.checkpoint();
    const replayData = this.#replayData();
    this.#begin(replay, checkpoint);
    const { paused, speed } = game.ticker;
    const live = this.#playing?.live ?? {
      checkpoint,
      replayData,
      waiting: game.takeCommands(),
      paused,
      speed,
    };
    this.#playing?.player.finish();
    const player = new Player(game, replay, {
      restore: (action) => this.#restore(action),
      close: () => this.#returnToLive(live),
    });
    this.#playing = { player, live };
    return player;
  }

  /** Call it after a rollback, with what the checkpoint kept, or after a load. */
  restored({ recording, player }: CheckpointState = {}): void {
    if (this.#isOwnRestore) return;
    if (player && player === this.playback) player.noteRollback();
    else {
      this.leave();
      this.#recorder.recording = this.#recorder.isOn ? recording : undefined;
    }
  }

  /** Ends the playback where the game stands, and hands the clock back. */
  leave(): void {
    if (!this.#playing) return;
    const { player, live } = this.#playing;
    this.#playing = undefined;
    player.finish();
    this.#game.takeCommands();
    Object.assign(this.#game.ticker, { paused: live.paused, speed: live.speed });
  }

  #replayData(): ReplayData | undefined {
    return this.#playing ? this.#playing.live.replayData : this.#recorder.read();
  }

  #begin(replay: PreparedReplay, before: Checkpoint): void {
    this.#restore(() => {
      try {
        replay.begin();
      } catch (error) {
        this.#game.rollback(before);
        throw error;
      }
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

  #returnToLive({ checkpoint, waiting }: LiveGame): void {
    // Like any rollback from outside, it ends the playback and brings back the recording of its time.
    this.#game.rollback(checkpoint);
    for (const command of waiting) this.#game.send(command);
  }
}
