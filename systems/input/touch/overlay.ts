import { fromClient } from '../../dom/index.ts';
import { reportStick } from '../devices/stick.ts';
import type { Report } from '../sources.ts';
import { STICK_SOURCES, type TouchLayout } from './layout.ts';
import { STYLE } from './style.ts';
import { trackFingers } from './track-fingers.ts';

const DEAD_ZONE = 0.15;
/** How far the knob moves, as a part of the stick's width. */
const TRAVEL = 0.36;

function addPart(parent: ParentNode, part: string): HTMLElement {
  const element = document.createElement('div');
  element.setAttribute('part', part);
  parent.append(element);
  return element;
}

function addStick(root: ParentNode, report: Report, signal: AbortSignal): () => void {
  const stick = addPart(root, 'stick');
  const knob = addPart(stick, 'knob');
  return trackFingers(stick, signal, (finger) => {
    const width = stick.offsetWidth;
    const reach = width * TRAVEL;
    const at = finger && fromClient(finger, stick);
    const [x, y] = at ? [(at.x - width / 2) / reach, (at.y - width / 2) / reach] : [0, 0];
    const scale = reach / Math.max(1, Math.hypot(x, y));
    knob.style.translate = `${x * scale}px ${y * scale}px`;
    reportStick(report, STICK_SOURCES, x, y, DEAD_ZONE);
  });
}

function addButtons(
  root: ParentNode,
  group: 'buttons' | 'menu',
  layout: TouchLayout,
  report: Report,
  signal: AbortSignal,
): (() => void)[] {
  const row = addPart(root, group);
  return Object.entries(layout[group] ?? {}).map(([action, label = '']) => {
    const button = addPart(row, 'button');
    Object.assign(button, { textContent: label, role: 'button', ariaLabel: action });
    button.dataset.action = action;
    button.classList.toggle('symbol', [...label].length <= 2);
    return trackFingers(button, signal, (finger, hasLanded) => {
      // A finger that lands while another is down makes a new press.
      if (hasLanded) report(`${group}:${action}`, 0);
      report(`${group}:${action}`, finger ? 1 : 0);
    });
  });
}

/** Puts the controls on the page, hidden, until the signal aborts. Returns a function that shows or hides them. */
export function showTouchControls(
  layout: TouchLayout,
  report: Report,
  signal: AbortSignal,
): (isShown: boolean) => void {
  const host = document.createElement('bolide-touch');
  const root = host.attachShadow({ mode: 'open' });
  // Unlike a style element, this passes a strict Content Security Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];
  const releases = [
    ...(layout.stick ? [addStick(root, report, signal)] : []),
    ...addButtons(root, 'buttons', layout, report, signal),
    ...addButtons(root, 'menu', layout, report, signal),
  ];

  // No long-press menu or magnifier, and no click on whatever a press has just put under the finger.
  host.addEventListener('touchstart', (event) => event.cancelable && event.preventDefault(), {
    passive: false,
  });
  host.addEventListener('contextmenu', (event) => event.preventDefault());
  signal.addEventListener('abort', () => host.remove());
  host.hidden = true;
  // In full screen only that element is shown, and a canvas shows no children.
  const attach = (): void => {
    const { fullscreenElement: shown, body } = document;
    const parent =
      shown && !shown.contains(body) && !shown.matches('canvas') && !shown.shadowRoot ? shown : body;
    if (host.parentNode !== parent) parent.append(host);
  };
  document.addEventListener('fullscreenchange', attach, { signal });
  attach();

  return (isShown) => {
    if (host.hidden !== isShown) return;
    host.hidden = !isShown;
    for (const release of releases) release();
  };
}
