import { element, show } from '../../asteroids/view/page.ts';
import { recall, remember } from '../../asteroids/view/storage.ts';
import { MAX_NAME_LENGTH } from '../sim/index.ts';
import type { Game } from './game.ts';
import { turnTo } from './screens.ts';

/** Who plays, and in which room. With no room, a new one is made. */
export interface Entry {
  readonly name: string;
  readonly room: string | undefined;
}

/** Shows the lobby over a game, which it silences, until the player has given a name. */
export function askName(
  { audio, menus }: Game,
  hasServer: boolean,
  room: string | undefined,
): Promise<Entry> {
  const field = element('name', HTMLInputElement);
  const choices = element('choices', HTMLFieldSetElement);
  const newRoom = element('new-room', HTMLButtonElement);
  const hasFailed = element('trouble', HTMLElement).textContent !== '';
  const lastName = recall('co-op name');
  field.value ||= typeof lastName === 'string' ? lastName : '';
  field.maxLength = MAX_NAME_LENGTH;
  choices.disabled = false;
  const join = hasFailed ? 'Try again' : 'Join the room';
  show('enter', hasServer ? (room ? join : 'Start a new room') : 'Play alone');
  newRoom.hidden = !(hasServer && room && hasFailed);
  // A key still held from a match that broke off must not type over the name.
  element('enter', HTMLElement).toggleAttribute('data-first', hasFailed);
  element('serverless', HTMLElement).hidden = hasServer;
  audio.volume = 0;
  turnTo(menus, 'lobby');

  return new Promise((resolve) => {
    element('entry', HTMLFormElement).onsubmit = (event) => {
      event.preventDefault();
      choices.disabled = true;
      show('enter', hasServer ? 'Connecting…' : 'Starting…');
      show('trouble', '');
      remember('co-op name', field.value);
      resolve({ name: field.value, room: event.submitter === newRoom ? undefined : room });
    };
  });
}
