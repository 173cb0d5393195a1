import type { Results, Table } from '../harness/results-file.ts';
import { captionOf, environmentFacts, SOFTWARE_NOTE, subjectFacts } from './figures.ts';
import { capacityGrid, type Grid, sizeGrid, tableGrid, verdictGrid } from './grids.ts';
import { grid, text } from './markdown.ts';

const START = '<!-- results:start -->';
const END = '<!-- results:end -->';

/** `page` with the results between its markers, in place of what stood there. */
export function withResults(page: string, results: Results): string {
  const parts = page.split(new RegExp(`(${START}|${END})`));
  if (parts.length !== 5 || parts[1] !== START || parts[3] !== END)
    throw new Error(`benchmarks.md needs one line ${START} and, after it, one line ${END}.`);
  return `${parts[0]}${START}\n\n${markdownTables(results)}\n\n${END}${parts[4]}`;
}

function markdownTables({ date, environment, tables, verdicts, capacities, sizes }: Results): string {
  const facts = [['Date', date.slice(0, 10)], ...environmentFacts(environment)];
  const part = (title: string, content: Grid): string[] =>
    content.rows.length > 0 ? [`### ${title}`, grid(content)] : [];
  return [
    facts.map(([name, value]) => `- ${name}: ${text(value)}`).join('\n'),
    ...(environment.software ? [`**Software rendering.** ${SOFTWARE_NOTE}`] : []),
    ...part('Targets', verdictGrid(verdicts)),
    ...tables.flatMap((table, index) => [
      ...(tables[index - 1]?.scene === table.scene ? [] : [`### ${text(table.scene)}`]),
      ...scene(table),
    ]),
    ...part('The most that holds 60 FPS', capacityGrid(capacities)),
    ...part('Download', sizeGrid(sizes)),
  ].join('\n\n');
}

function scene(table: Table): string[] {
  return [
    `${text(captionOf(table))}.`,
    ...(table.rows.length > 0 ? [grid(tableGrid(table, 'brief'))] : []),
    text(subjectFacts(table)),
    ...table.failures.map(({ subject, message }) => `Did not run: ${text(`${subject}. ${message}`)}`),
  ].filter(Boolean);
}
