import type { PluginContext } from '../../src/index.ts';
import type { ReplayApi } from '../replay/index.ts';

/** Changes a game from outside its steps. A replay holds only commands, so it could not repeat such a change. */
export class Edits {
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

  /** Call it just before a change that affects play and cannot fail: a recording ends, whole, at this tick. */
  begin(): void {
    this.checkLive();
    if (!this.replay?.isRecording) return;
    this.replay.stop();
    this.#stoppedAt = this.#context.game.tick;
  }
}
