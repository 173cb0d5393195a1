import { Blend } from '../../../components/index.ts';
import type { Query, World } from '../../../src/index.ts';
import { grown } from '../grown.ts';

/** Each slot's blend mode. */
export class BlendModes {
  /** By slot, an index into the names of `Blend.mode`; 0 without that component. */
  modes = new Uint8Array(0);
  readonly #world: World;
  readonly #blended: Query;
  #revision = -1;

  constructor(world: World) {
    this.#world = world;
    this.#blended = world.query(Blend);
  }

  /** Returns whether any mode may have changed. */
  update(): boolean {
    const world = this.#world;
    this.modes = grown(this.modes, world.extent);
    const revision = world.revision(Blend);
    if (revision === this.#revision) return false;
    this.#revision = revision;
    const modes = this.modes.fill(0);
    const { mode } = world.readColumns(Blend);
    const { slots } = this.#blended;
    for (let i = 0; i < slots.length; i++) modes[slots[i]] = mode[slots[i]];
    return true;
  }
}
