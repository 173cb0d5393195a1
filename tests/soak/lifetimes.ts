// Creates and destroys games in Chromium, and counts what stays.

import { launchBrowser, openPage } from '../support/browser.ts';
import { servePage } from '../support/serve-page.ts';
import { keepCensus, openCensus } from './census.ts';

/**
 * Runs `rounds` rounds. Returns the page's errors; what was in use `before`, `during` the first and `after` the
 * last; and what was retained `halfway` and at the `end`.
 */
export async function createAndDestroy(rounds) {
  const [site, browser] = await Promise.all([servePage(import.meta.dirname), launchBrowser()]);
  try {
    const context = await browser.newContext();
    // tsx names each function through a helper, which the page lacks.
    await context.addInitScript({ content: `const __name = (f) => f; (${keepCensus})()` });
    const { page, errors } = await openPage(context, site.url);
    // Sound is locked until a gesture.
    await page.mouse.click(300, 300);
    const census = await openCensus(page);
    // The first call brings Playwright's own listeners into the page.
    await page.evaluate(() => {});
    const seen = { errors, before: await census.inUse() };
    for (let round = 1; round <= rounds; round++) {
      const running = await page.evaluate((number) => create(number), round);
      await page.mouse.click(50, 40);
      if (round === 1) seen.during = { ...(await census.inUse()), ...running };
      await page.evaluate(() => destroy());
      if (round === rounds / 2) seen.halfway = await census.retained();
    }
    return { ...seen, after: await census.inUse(), end: await census.retained() };
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}

/**
 * What one game weighs. Chromium's autofill may keep the inspector's last panel, and the game behind it, until the next
 * one opens, so a count may rise by this much and no more. The heap also holds code that is compiled meanwhile.
 */
const ONE_GAME = { canvases: 3, webglContexts: 1, wasmMemories: 1, heap: 6_000_000 };

/** The errors of a run, and a line for each kind of thing that it left behind. */
export function leftoversOf({ errors, before, after, halfway, end }) {
  const risen = (state, from, to, allowance = {}) =>
    Object.keys(from)
      .filter((kind) => to[kind] - from[kind] > (allowance[kind] ?? 0))
      .map((kind) => `${kind} ${state}: ${from[kind]}, then ${to[kind]}`);
  return [...errors, ...risen('in use', before, after), ...risen('retained', halfway, end, ONE_GAME)];
}
