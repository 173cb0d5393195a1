import type { Results, Table } from '../harness/results-file.ts';
import { captionOf, environmentFacts, SOFTWARE_NOTE, subjectFacts } from './figures.ts';
import { capacityGrid, type Grid, sizeGrid, tableGrid, verdictGrid } from './grids.ts';
import { grid, text } from './markdown.ts';
import { glanceGrid, peerWinsGrid } from './overview.ts';
import { GROUPS, groupOf, inPageOrder } from './page-layout.ts';

/** `page` with `markdown` between the markers of this name, in place of what stood there. */
export function withMarked(page: string, name: string, markdown: string): string {
  const [start, end] = [`<!-- ${name}:start -->`, `<!-- ${name}:end -->`];
  const [before, ...rest] = page.split(start);
  const [, ...after] = rest[0]?.split(end) ?? [];
  if (rest.length !== 1 || after.length !== 1 || before.includes(end))
    throw new Error(`benchmarks.md needs one line ${start} and, after it, one line ${end}.`);
  return `${before}${start}\n\n${markdown}\n\n${end}${after[0]}`;
}

/** `page` with the results between its markers. */
export function withResults(page: string, results: Results): string {
  return withMarked(page, 'results', markdownTables(results));
}

function markdownTables(results: Results): string {
  const { date, environment, capacities, sizes } = results;
  const tables = inPageOrder(results.tables, ({ scene }) => scene);
  const verdicts = inPageOrder(results.verdicts, ({ scene }) => scene);
  const leading = tables.filter(({ scene }) => GROUPS[0].scenes.includes(scene));
  const met = verdicts.filter((verdict) => verdict.met).length;
  const facts = [['Date', date.slice(0, 10)], ...environmentFacts(environment)];
  const part = (title: string, content: Grid, ...about: string[]): string[] =>
    content.rows.length > 0 ? [`### ${title}`, ...about, grid(content)] : [];
  return [
    facts.map(([name, value]) => `- ${name}: ${text(value)}`).join('\n'),
    ...(environment.software ? [`**Software rendering.** ${SOFTWARE_NOTE}`] : []),
    ...part(
      'At a glance',
      glanceGrid(leading),
      'The median time of a frame on the main thread. A frame at 60 FPS has 16.7 ms.',
    ),
    ...part(
      'Where a peer wins',
      peerWinsGrid(tables),
      "Each cell names the best peer, and gives the figure of `bolide` as a multiple of that peer's. Where the runs overlap, the difference may be noise.",
    ),
    ...tables.flatMap((table, index) => [...headings(table, tables[index - 1]), ...scene(table)]),
    ...part('Targets', verdictGrid(verdicts), `${met} of ${verdicts.length} are met.`),
    ...part('The most that holds 60 FPS', capacityGrid(capacities)),
    ...part('Download', sizeGrid(sizes)),
  ].join('\n\n');
}

function headings({ scene }: Table, previous?: Table): string[] {
  if (previous?.scene === scene) return [];
  const opensGroup = !previous || groupOf(previous.scene) !== groupOf(scene);
  return [...(opensGroup ? [`### ${groupOf(scene)}`] : []), `#### ${text(scene)}`];
}

function scene(table: Table): string[] {
  return [
    `${text(captionOf(table))}.`,
    ...(table.rows.length > 0 ? [grid(tableGrid(table, 'brief'))] : []),
    text(subjectFacts(table)),
    ...table.failures.map(({ subject, message }) => `Did not run: ${text(`${subject}. ${message}`)}`),
  ].filter(Boolean);
}
