import { element, type View } from '../element.ts';

/** Views of which one shows at a time. */
export interface Tabs extends View {
  show(name: string): void;
}

/** Tabs for these views, by name, starting on the first. Only the one that shows is refreshed. */
export function createTabs(views: Readonly<Record<string, View>>): Tabs {
  const names = Object.keys(views);
  const buttons = names.map((name) => element('button', { role: 'tab', onclick: () => show(name) }, name));
  const page = element('div', { className: 'page', role: 'tabpanel' });
  let current: View | undefined;

  const show = (name: string): void => {
    if (current !== views[name]) page.replaceChildren(views[name].root);
    current = views[name];
    for (const [at, button] of buttons.entries()) button.ariaSelected = String(names[at] === name);
    current.refresh();
  };
  show(names[0]);

  const root = element('div', { className: 'page' }, element('nav', { role: 'tablist' }, ...buttons), page);
  return { root, show, refresh: () => current?.refresh() };
}
