import type { Tile } from '../../model/map.ts';
import type { Atlas } from './atlas.ts';

/** Plays a file's animated tiles. A new frame changes one record, however many cells have the tile. */
export class Animations {
  readonly #atlas: Atlas;
  readonly #playing: { number: number; frames: Tile['animation']; length: number; until: number }[] = [];
  #seconds = 0;
  #nextChange = 0;

  constructor(tiles: readonly (Tile | undefined)[], atlas: Atlas) {
    this.#atlas = atlas;
    tiles.forEach((tile, number) => {
      if (!tile?.animation.length) return;
      const length = tile.animation.reduce((sum, { seconds }) => sum + seconds, 0);
      this.#playing.push({ number, frames: tile.animation, length, until: 0 });
    });
    this.advance(0);
  }

  advance(dt: number): void {
    this.#seconds += dt;
    const now = this.#seconds;
    if (now < this.#nextChange) return;
    this.#nextChange = Infinity;
    for (const playing of this.#playing) {
      if (now >= playing.until) {
        const { frames, length } = playing;
        let index = 0;
        let until = length > 0 ? now - (now % length) + frames[0].seconds : Infinity;
        while (until <= now && index < frames.length - 1) until += frames[++index].seconds;
        this.#atlas.show(playing.number, frames[index].tile);
        playing.until = until;
      }
      this.#nextChange = Math.min(this.#nextChange, playing.until);
    }
  }
}
