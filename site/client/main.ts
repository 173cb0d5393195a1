// What every page of the site runs. The pages can be read without it.
import './site.css';
import './bar.css';
import './search.css';
import './prose.css';
import './playground.css';
import { connectSearch } from './search-box.ts';

connectSearch(new URL(document.body.dataset.root ?? '', location.href));

const contents = document.querySelector<HTMLDetailsElement>('.contents');
const isWide = matchMedia('(min-width: 860px)');
function showContents(): void {
  if (!contents) return;
  contents.open = isWide.matches;
  const current = contents.querySelector<HTMLElement>('[aria-current]');
  contents.scrollTop = (current?.offsetTop ?? 0) - contents.clientHeight / 2;
}
isWide.addEventListener('change', showContents);
showContents();

// A small example is as tall as its words and its picture.
for (const frame of document.querySelectorAll<HTMLIFrameElement>('.example:not(.large) iframe')) {
  const fit = (): void => {
    const page = frame.contentDocument?.documentElement;
    if (!page || frame.contentDocument?.URL === 'about:blank') return;
    new ResizeObserver(() => frame.style.setProperty('height', `${page.offsetHeight}px`)).observe(page);
  };
  frame.addEventListener('load', fit);
  fit();
}
