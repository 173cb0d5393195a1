import type { SceneLoading } from './scenes-api.ts';

const STYLE = 'position:absolute;left:30%;top:50%;width:40%;margin:0;transform:translateY(-50%);z-index:1';

/**
 * For the option `onLoading`: shows a `<progress class="bolide-loading">` while a scene loads. It is centred on
 * `parent` if that is positioned, and else on the page.
 */
export function loadingBar(parent: Element): (loading: SceneLoading | undefined) => void {
  const bar = parent.ownerDocument.createElement('progress');
  bar.className = 'bolide-loading';
  bar.style.cssText = STYLE;
  bar.setAttribute('aria-label', 'Loading');
  return (loading) => {
    if (!loading) return bar.remove();
    bar.value = loading.progress;
    if (bar.parentNode !== parent) parent.append(bar);
  };
}
