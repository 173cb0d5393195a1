import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from 'bolide/plugin-kit';
import type { Results } from '../harness/results-file.ts';
import { withMarked, withResults } from './markdown-tables.ts';
import { GROUPS, inPageOrder } from './page-layout.ts';
import { isPeer } from './standings.ts';
import { svgChart } from './svg-chart.ts';

/** All that docs/benchmarks.md is written from. */
export interface PageFigures {
  results: Results;
  /** Markdown by the name of its markers, for the tables that are no scene's. */
  extras: Map<string, string>;
}

/** The repository's manual. */
export const DOCS = join(import.meta.dirname, '../../docs');

/** Rewrites the tables of benchmarks.md in the folder `docs`, and draws benchmarks.svg. */
export function writePage(docs: string, { results, extras }: PageFigures): void {
  const path = join(docs, 'benchmarks.md');
  let page = withResults(decodeText(readFileSync(path), path), results);
  for (const [name, markdown] of extras) page = withMarked(page, name, markdown.trim());
  // Both are made before either is written, so a refusal leaves the docs as they were.
  const files = [
    [path, page],
    [join(docs, 'benchmarks.svg'), svgChart(charted(results))],
  ];
  for (const [file, text] of files) {
    writeFileSync(file, text);
    console.log(`Wrote ${file}`);
  }
}

/** The leading scenes, or all if none of those has a peer. */
function charted(results: Results): Results {
  const tables = inPageOrder(results.tables, ({ scene }) => scene);
  const leading = tables.filter(
    (table) =>
      GROUPS[0].scenes.includes(table.scene) && table.rows.some(({ subject }) => isPeer(subject, table)),
  );
  return { ...results, tables: leading.length > 0 ? leading : tables };
}
