import type { NetError, NetErrorCode } from 'bolide/net';
import { element, show } from '../../asteroids/view/page.ts';
import { recall, remember } from '../../asteroids/view/storage.ts';
import { MAX_NAME_LENGTH } from '../sim/index.ts';
import type { Game } from './game.ts';
import { turnTo } from './screens.ts';

const TROUBLES: Partial<Record<NetErrorCode, string>> = {
  'no-room': 'That room is gone: a room closes when its last player leaves.',
  unreachable: 'The server does not answer. Is npm run co-op still running?',
};

/** Says in the lobby why a match could not be joined, or has ended. */
export const showTrouble = ({ code, message }: NetError): void => show('trouble', TROUBLES[code] ?? message);

/** Shows the lobby over a game, which it silences, until the player has given a name. */
export function askName(
  { audio, input, ticker }: Game,
  { hasServer, hasRoom }: { hasServer: boolean; hasRoom: boolean },
): Promise<string> {
  const field = element('name', HTMLInputElement);
  const button = element('enter', HTMLButtonElement);
  const lastName = recall('co-op name');
  field.value ||= typeof lastName === 'string' ? lastName : '';
  field.maxLength = MAX_NAME_LENGTH;
  button.disabled = false;
  show('enter', hasServer ? (hasRoom ? 'Join the room' : 'Start a new room') : 'Play alone');
  element('serverless', HTMLElement).hidden = hasServer;
  input.enabled = false;
  audio.volume = 0;
  turnTo('lobby');
  // A key still held from a match that broke off must not type over the name.
  if (!element('trouble', HTMLElement).textContent) field.select();
  ticker.add({
    name: 'lobby',
    frame() {
      if (input.device === 'gamepad' && input.menu.confirm.pressed) button.click();
    },
  });

  return new Promise((resolve) => {
    element('entry', HTMLFormElement).onsubmit = (event) => {
      event.preventDefault();
      button.disabled = true;
      show('enter', hasServer ? 'Connecting…' : 'Starting…');
      show('trouble', '');
      remember('co-op name', field.value);
      resolve(field.value);
    };
  });
}
