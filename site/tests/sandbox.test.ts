import { expect, test } from 'vitest';
import { countPixels } from '../../tests/support/pixels.ts';
import { listExamples } from '../build/examples.ts';
import { open, prepend } from './open-site.ts';

test.each(listExamples().map(({ name }) => name))(
  'the example %s runs in the sandbox once it is edited',
  async (name) => {
    const { page, errors } = await open(`play/${name}.html`, { viewport: { width: 900, height: 500 } });
    await prepend(page, '// Edited.\n');
    const canvas = page.frameLocator('#stage iframe[sandbox]').locator('canvas').first();
    const drawn = async () =>
      (await page.textContent('#problem')) ||
      ((await canvas.count()) > 0 && (await countPixels(canvas, (r, g, b) => r + g + b > 200)) > 50);
    await expect.poll(drawn).toBe(true);
    expect(errors).toEqual([]);
  },
);
