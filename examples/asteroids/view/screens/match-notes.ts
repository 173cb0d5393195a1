import { definePlugin, type Plugin } from 'bolide';

/** What a save of this page tells, beside the world. A save of an older version tells nothing. */
export interface Notes {
  /** The name of the physics engine that it ran on. */
  readonly engine?: unknown;
  readonly began?: unknown;
}

/** What `game.match` offers. */
export interface MatchNotes {
  /** When the match began, in ms since 1970. It tells one match from another, also after a save and a resume. */
  began: number;
  /** The notes of the save that was loaded last. */
  loaded: Notes;
}

/** Writes into each save which match it is, and on which engine. */
export const matchNotes = (): Plugin<'match', MatchNotes> =>
  definePlugin({
    name: 'match',
    setup({ keepState, requirePlugin }) {
      const physics = requirePlugin('physics');
      const match: MatchNotes = { began: 0, loaded: {} };
      keepState({
        save: (): Notes => ({ engine: physics.engine.name, began: match.began }),
        load(saved) {
          match.loaded = saved ?? {};
        },
      });
      return match;
    },
  });
