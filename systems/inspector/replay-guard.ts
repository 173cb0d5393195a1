import type { PluginContext } from '../../src/index.ts';
import type { ReplayApi } from '../replay/index.ts';

/** Keeps recordings exact when the panel edits a game. A replay stores only commands, so it cannot repeat an edit. */
export class ReplayGuard {
  readonly #context: PluginContext;
  /** The tick at which an edit ended a recording, until another begins. */
  #stoppedAt: number | undefined;

  constructor(context: PluginContext) {
    this.#context = context;
  }

  get replay(): ReplayApi | undefined {
    return this.#context.findPlugin<ReplayApi>('replay');
  }

  get stoppedAt(): number | undefined {
    if (this.replay?.isRecording) this.#stoppedAt = undefined;
    return this.#stoppedAt;
  }

  /** Throws while a replay plays. */
  checkLive(): void {
    if (this.replay?.playback) throw new Error('A replay is playing; close it to change what affects play.');
  }

  /** Call it just before a change that affects play and cannot fail: it ends any recording at this tick. */
  beforeEdit(): void {
    this.checkLive();
    if (!this.replay?.isRecording) return;
    this.replay.stop();
    this.#stoppedAt = this.#context.game.tick;
  }
}
