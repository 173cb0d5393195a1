import type { SaveInfo, SaveStore } from './save-store.ts';

/** A store that lasts as long as the object itself: for Node and for tests. */
export function memoryStore(): SaveStore {
  const kept = new Map<string, { game: string; info: SaveInfo; bytes: Uint8Array }>();
  const keyOf = (game: string, name: string): string => JSON.stringify([game, name]);
  return {
    async write(game, info, bytes) {
      kept.set(keyOf(game, info.name), { game, info: { ...info }, bytes: new Uint8Array(bytes) });
    },
    async read(game, name) {
      return kept.get(keyOf(game, name))?.bytes.slice();
    },
    async list(game) {
      return [...kept.values()].filter((save) => save.game === game).map(({ info }) => ({ ...info }));
    },
    async delete(game, name) {
      kept.delete(keyOf(game, name));
    },
  };
}
