import { element, type Widget } from '../element.ts';

/** Widgets of which one is shown at a time. */
export interface Tabs extends Widget {
  show(name: string): void;
}

/** Tabs for these widgets, by name, starting on the first. Only the one that shows is refreshed. */
export function createTabs(widgets: Readonly<Record<string, Widget>>): Tabs {
  const names = Object.keys(widgets);
  const buttons = names.map((name) => element('button', { role: 'tab', onclick: () => show(name) }, name));
  const page = element('div', { className: 'page', role: 'tabpanel' });
  let current: Widget | undefined;

  const show = (name: string): void => {
    if (current !== widgets[name]) page.replaceChildren(widgets[name].root);
    current = widgets[name];
    for (const [at, button] of buttons.entries()) button.ariaSelected = String(names[at] === name);
    current.refresh();
  };
  show(names[0]);

  const root = element('div', { className: 'page' }, element('nav', { role: 'tablist' }, ...buttons), page);
  return { root, show, refresh: () => current?.refresh() };
}
