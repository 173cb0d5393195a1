import type { createSearch, SearchEntry } from './search.ts';

const element = (tag: string, textContent: string): HTMLElement =>
  Object.assign(document.createElement(tag), { textContent });

async function loadSearch(root: URL): Promise<ReturnType<typeof createSearch>> {
  const [module, response] = await Promise.all([import('./search.ts'), fetch(new URL('search.json', root))]);
  return module.createSearch(await response.json());
}

function linkTo({ id, page, heading, text }: SearchEntry, root: URL): HTMLElement {
  const link = Object.assign(document.createElement('a'), { href: new URL(id, root).href });
  link.append(element('b', heading), element('small', page), element('span', text));
  return link;
}

/** Makes the box in the bar search. The index is fetched when it is first used. */
export function connectSearch(root: URL): void {
  const area = document.querySelector<HTMLElement>('search');
  const box = area?.querySelector('input');
  const results = document.querySelector<HTMLElement>('#results');
  if (!area || !box || !results) return;
  let loading: ReturnType<typeof loadSearch> | undefined;

  const update = async (): Promise<void> => {
    loading ??= loadSearch(root);
    try {
      const links = (await loading)(box.value).map((entry) => linkTo(entry, root));
      results.replaceChildren(
        ...(links.length > 0 ? links : [element('p', `Nothing matches "${box.value}".`)]),
      );
    } catch {
      loading = undefined;
      results.replaceChildren(element('p', 'The index did not load. Check the connection, and type again.'));
    }
    results.hidden = box.value.trim() === '';
  };
  box.addEventListener('input', update);
  box.addEventListener('focus', update);

  area.addEventListener('keydown', (event) => {
    const stops = [box, ...results.querySelectorAll('a')];
    const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (way) stops[stops.indexOf(event.target as HTMLInputElement) + way]?.focus();
    else if (event.key === 'Enter' && event.target === box) stops[1]?.click();
    else if (event.key === 'Escape') results.hidden = true;
    else return;
    event.preventDefault();
  });
  addEventListener('click', ({ target }) => {
    if (target !== box) results.hidden = true;
  });
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target !== document.body) return;
    event.preventDefault();
    box.focus();
  });
}
