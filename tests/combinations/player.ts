import assert from 'node:assert/strict';
import { createRuntime, defineCommand, Local, type Plugin, priorityAfter } from 'bolide';
import { replay } from 'bolide/replay';
import { saveToJson } from 'bolide/save-json';
import type { Edit, Feature, Game } from './feature.ts';
import { ENGINES } from './features/bodies.ts';
import { noteAwakeBodies } from './pending-changes.ts';
import type { EditAction, EngineName, Play } from './script.ts';

export const EditCommand = defineCommand('CombinationEdit', {
  edit: 'string',
  args: 'string',
  when: ['early', 'late'],
});

/** All that a save holds but the changes of each query, a list to which an edit adds by looking for an entity. */
const contentsOf = (save: Uint8Array): unknown => ({ ...JSON.parse(saveToJson(save)), changes: undefined });

/** One game with every feature, which can be edited, stepped and reset. */
export class Player {
  game!: Game;
  /** How often each edit has been refused. */
  readonly refusals = new Map<string, number>();
  readonly #features: readonly Feature[];
  readonly #edits: ReadonlyMap<string, Edit>;
  readonly #errors: unknown[] = [];
  #blank!: Uint8Array;

  private constructor(features: readonly Feature[]) {
    this.#features = features;
    this.#edits = new Map(features.flatMap(({ edits = {} }) => Object.entries(edits)));
  }

  static async create(features: readonly Feature[]): Promise<Player> {
    const player = new Player(features);
    player.game = (await createRuntime({
      seed: 1,
      plugins: [
        ...features.flatMap((feature) => feature.plugins?.() ?? []),
        replay(),
        player.#editor(),
        noteAwakeBodies(),
      ],
      onError: ({ cause }) => player.#errors.push(cause),
    })) as Game;
    await player.game.physics.preload();
    player.game.ticker.paused = true;
    player.#blank = player.game.save();
    return player;
  }

  /** Back to an empty world. That is much quicker than a new runtime, and any load of a save has the same future. */
  async reset(engine: EngineName, hasFailed: boolean): Promise<void> {
    const { game } = this;
    game.replay.playback?.close();
    game.replay.stop();
    game.takeCommands();
    game.load(this.#blank);
    if (hasFailed || game.physics.engine.name !== engine) {
      await game.physics.swap(ENGINES[engine]);
      // The step takes the swap's command, and any error that the last script left unreported.
      game.step();
      game.load(this.#blank);
    }
    for (const entity of game.world.query(Local)) game.world.despawn(entity);
    this.#errors.length = 0;
  }

  play(action: Play): void {
    const { game } = this;
    if (action.do === 'step') game.step(action.count);
    else if (action.when === 'between' && !game.replay.isRecording) this.#editNow(action);
    else {
      const when = action.when === 'late' ? 'late' : 'early';
      game.send(EditCommand({ edit: action.name, args: JSON.stringify(action.args), when }));
    }
  }

  /** Throws the first system error that no feature expects. */
  throwErrors(): void {
    const flat = (error: unknown): unknown[] =>
      error instanceof AggregateError ? error.errors.flatMap(flat) : [error];
    for (const error of this.#errors.splice(0).flatMap(flat)) {
      if (!this.#features.some(({ expectedErrors }) => expectedErrors?.test(String(error)))) throw error;
    }
  }

  /** Runs something that leaves the game as it is, without the commands that wait for the next step. */
  async aside(work: () => unknown): Promise<void> {
    const waiting = this.game.takeCommands();
    await work();
    this.game.takeCommands();
    for (const command of waiting) this.game.send(command);
  }

  /** Draws a frame, and returns the answers to the questions that the features ask in it. */
  ask(seed: number): unknown[] {
    const { game } = this;
    const answers: unknown[] = [];
    const frame = (): void => void answers.push(...this.#features.map(({ ask }) => ask?.(game, seed)));
    const remove = game.ticker.add({ name: 'questions', frame });
    game.frame(0);
    remove();
    this.throwErrors();
    assert.equal(answers.length, this.#features.length);
    return answers;
  }

  #editNow({ name, args }: EditAction): void {
    const { game } = this;
    const before = this.#edits.get(name)?.refusal && game.save();
    if (this.#apply(name, args) || !before) return;
    assert.deepEqual(
      contentsOf(game.save()),
      contentsOf(before),
      `The refused edit ${name} has changed the game.`,
    );
  }

  /** Returns false if the edit was refused. */
  #apply(name: string, args: unknown): boolean {
    const edit = this.#edits.get(name) as Edit;
    try {
      edit.apply(this.game, args as never);
      return true;
    } catch (error) {
      if (!edit.refusal?.test(String(error))) throw error;
      this.refusals.set(name, (this.refusals.get(name) ?? 0) + 1);
      return false;
    }
  }

  #editor(): Plugin {
    return {
      name: 'editor',
      setup: ({ world, addSystem }) => {
        for (const [moment, priority] of [
          ['early', 0],
          ['late', priorityAfter('hierarchy')],
        ] as const) {
          const step = (): void => {
            for (const { edit, args, when } of world.commands(EditCommand)) {
              if (when === moment) this.#apply(edit, JSON.parse(args));
            }
          };
          addSystem({ name: `${moment} edits`, priority, step });
        }
      },
    };
  }
}
