// Lists every folder that has an index.html, by that page's title and description.

const pages = import.meta.glob<string>('./*/index.html', { query: '?raw', import: 'default', eager: true });

function cardOf([path, html]: [string, string]): HTMLElement {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const link = Object.assign(document.createElement('a'), { href: path.replace('index.html', '') });
  const description = document.createElement('p');
  description.textContent = page.querySelector('meta[name=description]')?.getAttribute('content') ?? '';
  link.append(page.title.replace(' · Bolide', ''), description);
  return link;
}

const isGame = ([path]: [string, string]): number => Number(path.startsWith('./asteroids/'));
const gameFirst = Object.entries(pages).sort((a, b) => isGame(b) - isGame(a));
document.querySelector('nav')?.append(...gameFirst.map(cardOf));
