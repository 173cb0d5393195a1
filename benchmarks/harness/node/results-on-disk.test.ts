import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { SAVED_FORMS } from '../../../tests/support/saved-forms.ts';
import { ScratchFolder } from '../../../tests/support/scratch-folder.ts';
import { readResults } from './results-on-disk.ts';

const results = JSON.parse(readFileSync(new URL('../fixtures/version-1.json', import.meta.url), 'utf8'));
results.environment.host = 'Poste de démo';
const text = JSON.stringify(results, null, 2);

const NAME = 'Mes résultats 1.JSON';
const folder = new ScratchFolder();
afterAll(() => folder.remove());

function read(bytes) {
  folder.write({ [NAME]: bytes });
  return readResults(join(folder.path, NAME));
}

test.each(Object.entries(SAVED_FORMS))('results with an odd name and %s are read whole', (_, { save }) => {
  expect(read(save(text))).toEqual(results);
});

test('results in a legacy code page are refused by name and line', () => {
  expect(() => read(Buffer.from(text, 'latin1'))).toThrow(/résultats 1\.JSON" is not valid UTF-8 on line \d/);
});
