// The front page of `npm start`. It lists every folder that has an index.html, or shows the source of one.

const pages = import.meta.glob<string>('../*/index.html', { query: '?raw', import: 'default', eager: true });
const sources = import.meta.glob<string>(['../*/**/*.ts', '!**/*.test.ts'], {
  query: '?raw',
  import: 'default',
});

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  textContent: string,
  href?: string,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent }, href && { href });
}

function cardOf([path, html]: [string, string]): HTMLElement {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const link = element('a', page.title.replace(' · Bolide', ''), path.slice(1).replace('index.html', ''));
  link.append(element('p', page.querySelector('meta[name=description]')?.getAttribute('content') ?? ''));
  return link;
}

async function showSource(name: string): Promise<void> {
  const depthOf = (path: string): number => (path.endsWith('/main.ts') ? 0 : path.split('/').length);
  const paths = Object.keys(sources).filter((path) => path.startsWith(`../${name}/`));
  const links = element('p', '');
  links.append(element('a', '← Examples', './'), ' · ', element('a', 'Run it', `./${name}/`));
  document.body.replaceChildren(links, element('h1', `examples/${name}`));
  for (const path of paths.sort((a, b) => depthOf(a) - depthOf(b)))
    document.body.append(
      element('h2', path.replace(`../${name}/`, '')),
      element('pre', await sources[path]()),
    );
}

const wanted = new URLSearchParams(location.search).get('source');
if (wanted && `../${wanted}/index.html` in pages) await showSource(wanted);
else {
  const isGame = ([path]: [string, string]): number => Number(path.startsWith('../asteroids/'));
  const gameFirst = Object.entries(pages).sort((a, b) => isGame(b) - isGame(a));
  document.querySelector('nav')?.append(...gameFirst.map(cardOf));
}
