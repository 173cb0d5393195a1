import { downloadFile, pickFile } from 'bolide/saves';
import { Match, Restart, Steer, UpdateRules } from '../../sim/index.ts';
import { recall, remember } from '../storage.ts';
import type { Game } from './game.ts';
import { defineScreens } from './scenes.ts';

const SAVE_NAME = 'quick save';
const EXTENSION = '.bolide-replay';

const buttonsFor = (action: string) => document.querySelectorAll<HTMLButtonElement>(`[data-do=${action}]`);

function markPressed(action: string, isPressed: boolean): void {
  for (const button of buttonsFor(action)) button.ariaPressed = `${isPressed}`;
}

function offerResume(): void {
  for (const button of buttonsFor('resume')) button.disabled = false;
}

/**
 * All that a player can ask of the page, by the `data-do` of its buttons. Text that an action returns is shown.
 * With `isSeeded`, every match starts from the game as it is now.
 */
export function pageActions(game: Game, isSeeded: boolean) {
  const { audio, match, physics, physicsOverlay, replay, rewind, saves, scenes } = game;
  const { Title, Playing, Paused, Scores, Watching, enterScore } = defineScreens(game);
  const opening = isSeeded ? game.save() : undefined;

  const setMuted = (muted: boolean): void => {
    audio.muted = muted;
    markPressed('mute', muted);
  };
  // It steps at once: a waiting command would reach a save that is loaded, and a frame would show the old match.
  const restart = (): void => {
    game.send(UpdateRules());
    game.send(Restart());
    game.send(Steer());
    game.step();
  };
  const watch = async (file: Uint8Array): Promise<void> => {
    await replay.play(file);
    await scenes.overlay(Watching);
  };
  const loadOnItsEngine = async (): Promise<string> => {
    const info = (await saves.list()).find(({ name }) => name === SAVE_NAME);
    await saves.load(SAVE_NAME);
    const { began, engine: name } = match.loaded;
    match.began = typeof began === 'number' ? began : (info?.time ?? Date.now());
    const engine = physics.engines.find((each) => each.name === name);
    if (!engine || engine === physics.engine) return 'Resumed.';
    const message = await physics.swap(engine).then(
      () => `Resumed, with physics by ${engine.name}.`,
      () => `Resumed on ${physics.engine.name}, because ${engine.name} could not be loaded.`,
    );
    // The game has run on while the engine was loading.
    await saves.load(SAVE_NAME);
    return message;
  };

  setMuted(recall('muted') === true);
  // A blocked store has nothing to resume, and says so when the player saves.
  saves.list().then((list) => list.some(({ name }) => name === SAVE_NAME) && offerResume(), console.warn);

  return {
    play() {
      const entered = scenes.enter(Playing);
      if (opening) game.load(opening);
      restart();
      match.began = Date.now();
      replay.record();
      return entered;
    },
    pause() {
      if (scenes.current !== Playing.name) return;
      rewind.active = false;
      return scenes.overlay(Paused);
    },
    back() {
      if ([Paused, Scores, Watching].some(({ name }) => name === scenes.current)) scenes.leave();
    },
    async quit() {
      const place = scenes.current === Paused.name ? enterScore() : 0;
      restart();
      await scenes.enter(Title);
      return place > 0 ? `Your score is entered as no. ${place}.` : undefined;
    },
    scores: () => scenes.overlay(Scores),

    async save() {
      if (game.world.resource(Match).phase === 'over')
        return 'This game is over, so it is not saved. Rewind it first.';
      await saves.save(SAVE_NAME);
      offerResume();
      return 'Saved.';
    },
    async resume() {
      const message = await loadOnItsEngine();
      await scenes.enter(Playing);
      replay.record();
      return message;
    },

    watch: async () => watch(await replay.export()),
    download: async () => downloadFile(`asteroids${EXTENSION}`, await replay.export()),
    async open() {
      const file = await pickFile({ accept: EXTENSION });
      if (file) await watch(file.bytes);
    },

    mute() {
      setMuted(!audio.muted);
      remember('muted', audio.muted);
    },
    overlay() {
      physicsOverlay.enabled = !physicsOverlay.enabled;
      markPressed('overlay', physicsOverlay.enabled);
    },
    async engine() {
      if (replay.playback) return 'A replay keeps to the engines that it was recorded on.';
      const { engines } = physics;
      const next = engines[(engines.indexOf(physics.engine) + 1) % engines.length];
      await physics.swap(next);
      return `Physics by ${next.name}`;
    },
  };
}
