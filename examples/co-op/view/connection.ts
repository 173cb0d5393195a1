import type { ControllerApi } from 'bolide/net';
import { tell } from '../../asteroids/view/messages.ts';
import { element, show } from '../../asteroids/view/page.ts';
import { linkTo } from './address.ts';

async function copy(link: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(link);
    tell('Copied. Whoever opens the link joins this room.');
  } catch {
    // A page has no clipboard over plain HTTP from another machine.
    prompt('Copy this link:', link);
  }
}

function invite(room: string): void {
  const href = linkTo(room);
  Object.assign(element('link', HTMLAnchorElement), { href, textContent: href.replace(/^.*?\/\//, '') });
  element('copy', HTMLElement).onclick = () => copy(href);
}

/** Keeps the foot of the page telling the connection's state, and the link to the room. */
export function showConnection(controller: ControllerApi, delay: number): void {
  const report = (text: string): void => {
    show('connection', text);
    element('connection', HTMLElement).dataset.state = controller.state;
    element('invitation', HTMLElement).hidden = !controller.room;
  };
  controller.on('connected', () => {
    if (!controller.room) return report('Playing alone');
    invite(controller.room);
    report(delay > 0 ? `Connected, +${delay} ms` : 'Connected');
  });
  controller.on('reconnecting', ({ attempt }) => report(`Reconnecting, try ${attempt}…`));
  controller.on('closed', () => report('Disconnected'));
}
