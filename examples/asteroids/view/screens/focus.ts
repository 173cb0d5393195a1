// Moves the browser's own focus round a menu, so that keys, a gamepad and a screen reader agree on where it is.

import type { Vector } from 'bolide';

/** The part of a slider that one push moves it by. */
const NUDGE = 0.05;

const stopsIn = (screen: HTMLElement): HTMLElement[] =>
  [...screen.querySelectorAll<HTMLElement>(':is(button, input):enabled')].filter(
    (stop) => stop.offsetWidth > 0,
  );

/** The screen's main button. */
export const mainButtonOf = (screen: HTMLElement): HTMLElement | null => screen.querySelector('.first');

/** The focused button or field, if it is on this screen. */
export const focusIn = (screen: HTMLElement): HTMLElement | undefined =>
  stopsIn(screen).find((stop) => stop === document.activeElement);

/** Where a screen is entered. */
export function focusStart(screen: HTMLElement): void {
  (stopsIn(screen).find((stop) => stop.matches('.start-here')) ?? mainButtonOf(screen))?.focus();
}

/** The nearest stop in a direction or, where there is none, the next in the page, round the ends. */
function neighbourOf(from: HTMLElement, stops: readonly HTMLElement[], { x, y }: Vector) {
  const here = from.getBoundingClientRect();
  const distanceTo = (stop: HTMLElement): number => {
    const there = stop.getBoundingClientRect();
    // The gaps between the two boxes, below 0 where they overlap.
    const across = Math.max(there.left - here.right, here.left - there.right);
    const down = Math.max(there.top - here.bottom, here.top - there.bottom);
    const [ahead, aside] = x === 0 ? [down, across] : [across, down];
    const isThatWay = (there.left - here.left) * x + (there.top - here.top) * y > 0;
    return isThatWay && ahead >= 0 && aside < 0 ? Math.round(ahead) : Infinity;
  };
  const [nearest] = stops
    .filter((stop) => distanceTo(stop) < Infinity)
    .sort((a, b) => distanceTo(a) - distanceTo(b));
  return nearest ?? stops[(stops.indexOf(from) + x + y + stops.length) % stops.length];
}

/** Follows a push in one of four directions. On a slider, left and right move the slider. */
export function moveFocus(screen: HTMLElement, push: Vector): void {
  const from = focusIn(screen);
  if (!from) focusStart(screen);
  else if (push.x !== 0 && from instanceof HTMLInputElement && from.type === 'range') {
    from.valueAsNumber += push.x * NUDGE * (Number(from.max) - Number(from.min));
    from.dispatchEvent(new Event('input'));
  } else neighbourOf(from, stopsIn(screen), push).focus();
}
