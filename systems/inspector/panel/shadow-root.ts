import { element } from '../element.ts';
import { STYLES } from './styles.ts';

/** Events that would steer the game if they left the panel. Releases do leave it, so that no key stays held. */
const KEPT_IN = [
  'keydown',
  'keypress',
  'pointerdown',
  'mousedown',
  'touchstart',
  'click',
  'wheel',
  'contextmenu',
];

/** A shadow root on the page, which no style or press crosses. It goes when `signal` aborts. */
export function createShadowRoot(signal: AbortSignal): ShadowRoot {
  const host = document.createElement('bolide-inspector');
  const root = host.attachShadow({ mode: 'open' });
  // Unlike a <style>, this is allowed under a strict Content Security Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];

  for (const type of KEPT_IN) root.addEventListener(type, (event) => event.stopPropagation());
  root.addEventListener('mousedown', (event) => {
    if (!(event.target as Element).closest('button, summary, label, [type=checkbox]')) return;
    // A clicked button takes no focus: the next Space is for the game.
    event.preventDefault();
    (root.activeElement as HTMLElement | null)?.blur();
  });

  // Outside <body>, whose layout, transform and :last-child rules then stay as they were.
  document.documentElement.append(host);
  signal.addEventListener('abort', () => host.remove());
  return root;
}

/** The title bar: these tools, then buttons to change sides, fold and close. */
export function titleBar(tools: readonly HTMLElement[], onClose: () => void): HTMLElement {
  const button = (title: string, sign: string, onclick: () => unknown): HTMLElement =>
    element('button', { className: 'sign', title, ariaLabel: title, onclick }, sign);
  const bar: HTMLElement = element(
    'header',
    {},
    element('h1', {}, 'Inspector'),
    ...tools,
    button('Move to the other side', '⇄', () => bar.parentElement?.classList.toggle('moved')),
    button('Fold', '–', () => bar.parentElement?.classList.toggle('folded')),
    button('Close', '×', onClose),
  );
  return bar;
}
