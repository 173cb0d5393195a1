import type { AudioOptions, VolumeGroup } from './audio-api.ts';
import { checkVolume } from './checks.ts';
import { createLimiter } from './limiter.ts';
import { Ramp } from './ramp.ts';

/** A volume group. With no context it only remembers its settings. */
export class Group implements VolumeGroup {
  paused = false;
  readonly node: GainNode | undefined;
  readonly #name: string;
  readonly #gain: Ramp | undefined;
  #volume: number;
  #isMuted = false;

  constructor(context: BaseAudioContext | undefined, name: string, volume = 1) {
    this.#name = `The volume of ${name}`;
    checkVolume(this.#name, volume);
    this.#volume = volume;
    if (!context) return;
    this.node = new GainNode(context);
    this.#gain = new Ramp(context, this.node.gain, volume);
  }

  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    checkVolume(this.#name, volume ?? Number.NaN);
    this.#volume = volume;
    this.#gain?.to(this.#isMuted ? 0 : volume);
  }

  get muted(): boolean {
    return this.#isMuted;
  }

  set muted(isMuted: boolean) {
    this.#isMuted = isMuted;
    this.#gain?.to(isMuted ? 0 : this.#volume);
  }
}

/** Groups feed the master, and the master feeds the speakers through a limiter. */
export class Mixer {
  readonly master: Group;
  readonly #groups = new Map<string, Group>();
  readonly #chain: AudioNode[] = [];

  constructor(context: BaseAudioContext | undefined, { volume, groups }: AudioOptions) {
    this.master = new Group(context, 'audio()', volume);
    for (const [name, level] of Object.entries({ effects: 1, music: 1, ...groups })) {
      this.#groups.set(name, new Group(context, `the group "${name}"`, level));
    }
    if (!context || !this.master.node) return;
    for (const { node } of this.#groups.values()) node?.connect(this.master.node);
    this.#chain = [this.master.node, ...createLimiter(context)];
    for (const [index, node] of this.#chain.entries()) {
      node.connect(this.#chain[index + 1] ?? context.destination);
    }
  }

  group(name: string): Group {
    const group = this.#groups.get(name);
    if (group) return group;
    const known = [...this.#groups.keys()].join(', ');
    throw new Error(
      `There is no volume group "${name}"; use one of ${known}, or add it to audio({ groups }).`,
    );
  }

  disconnect(): void {
    for (const node of this.#chain) node.disconnect();
  }
}
