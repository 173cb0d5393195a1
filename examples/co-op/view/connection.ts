import type { System } from 'bolide';
import type { ControllerApi, NetError, NetErrorCode } from 'bolide/net';
import { tell } from '../../asteroids/view/messages.ts';
import { element, show } from '../../asteroids/view/page.ts';
import { linkTo } from './address.ts';

const TROUBLES: Partial<Record<NetErrorCode, string>> = {
  'no-room': 'That room is gone: a room closes when its last player leaves.',
  unreachable: 'The server does not answer. Is it still running?',
};

/** Says why a match could not be joined, or has ended. */
export const showTrouble = ({ code, message }: NetError): void => show('trouble', TROUBLES[code] ?? message);

/** Copies the link to the room. */
export async function copyLink(): Promise<void> {
  const { href } = element('link', HTMLAnchorElement);
  try {
    await navigator.clipboard.writeText(href);
    tell('Copied. Whoever opens the link joins this room.');
  } catch {
    // A page has no clipboard over plain HTTP from another machine.
    prompt('Copy this link:', href);
  }
}

/** Keeps the foot of the page telling the connection's state and the link to the room, or else `offline`. */
export function showConnection(controller: ControllerApi, offline: string): System {
  const report = (text: string): void => {
    show('connection', text);
    element('connection', HTMLElement).dataset.state = controller.room ? controller.state : 'closed';
    element('invitation', HTMLElement).hidden = !controller.room;
  };
  element('copy', HTMLElement).onclick = copyLink;
  // A click here leaves the focus where it is, so that Space stays the game's.
  element('room', HTMLElement).onmousedown = (event) => event.preventDefault();
  controller.on('connected', () => {
    report(controller.room ? 'Connected' : offline);
    if (!controller.room) return;
    const href = linkTo(controller.room);
    Object.assign(element('link', HTMLAnchorElement), { href, textContent: href.replace(/^.*?\/\//, '') });
  });
  controller.on('reconnecting', ({ attempt }) => report(`Reconnecting, try ${attempt}…`));
  controller.on('closed', () => report('Disconnected'));

  let sinceShown = 0;
  return {
    name: 'round trip',
    frame({ realDt }) {
      const { state, room, roundTrip } = controller;
      sinceShown += realDt;
      if (sinceShown < 1 || state !== 'connected' || !room || roundTrip === undefined) return;
      sinceShown = 0;
      report(`Connected, ${Math.round(roundTrip)} ms`);
    },
  };
}
