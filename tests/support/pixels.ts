import type { Locator, Page } from 'playwright';
import { PNG } from 'pngjs';

/** Counts the pixels on screen, in a page or one element, whose colour (0 to 255 a channel) passes `test`. */
export async function countPixels(
  target: Page | Locator,
  test: (red: number, green: number, blue: number) => boolean,
): Promise<number> {
  const { data } = PNG.sync.read(await target.screenshot());
  let count = 0;
  for (let i = 0; i < data.length; i += 4) if (test(data[i], data[i + 1], data[i + 2])) count++;
  return count;
}
