import type { Results, Row, Table } from '../harness/results-file.ts';
import { behaviourCharts } from './behaviour-charts.ts';
import type { Comparison } from './compare.ts';
import {
  captionOf,
  environmentFacts,
  milliseconds,
  SOFTWARE_NOTE,
  subjectFacts,
  TIME_NAMES,
} from './figures.ts';
import { conclusion, findingsOf, toneOf } from './format-comparison.ts';
import { frameCharts } from './frame-charts.ts';
import { capacityGrid, sizeGrid, tableGrid, verdictGrid } from './grids.ts';
import { grid } from './html-grid.ts';
import { seriesStyle } from './line-plot.ts';
import { type Content, Markup, markup } from './markup.ts';
import { REPORT_STYLE } from './report-style.ts';
import { remark, standings, type TimeName } from './standings.ts';

/** With more tables than this, the plots of frame times are folded away with the other figures. */
const MOST_UNFOLDED = 4;

/** The results as one HTML file, which runs no script and fetches nothing. */
export function htmlReport(results: Results): string;
/** The same, beginning with how they stand against a baseline. */
export function htmlReport(results: Results, comparison: Comparison | undefined): string;
export function htmlReport(results: Results, comparison?: Comparison): string {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>Benchmark results, ${results.date.slice(0, 10)}</title>
<link rel="icon" href="data:,">
<body class="page">
<main>
<h1>Benchmark results</h1>
${reportBody(results, comparison)}
</main>
</body>
</html>
`.source;
}

/** The report and its style, for a page or a shadow root. It follows the `color-scheme` around it. */
export function reportBody(results: Results, comparison?: Comparison): Markup {
  const { environment, tables, verdicts, capacities, sizes } = results;
  const met = verdicts.filter((verdict) => verdict.met).length;
  const when = `${results.date.slice(0, 16).replace('T', ' ')} UTC, seed ${results.seed}`;
  const facts = [['Run', when], ...environmentFacts(environment)];
  return markup`<style>${new Markup(REPORT_STYLE)}</style>
<div class="report">
<dl>${facts.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>
${environment.software && markup`<p class="notice"><b>Software rendering.</b> ${SOFTWARE_NOTE}</p>`}
${comparison?.changes && comparisonSection(comparison)}
${verdicts.length > 0 && section(`${met} of ${verdicts.length} targets of the scenes met`, 'Lower is better: 0.1× is a tenth of the peer’s figure in the same run.', grid(verdictGrid(verdicts), 'targets'))}
${tables.map((table) => [behaviourSection(table), sceneSection(table, tables.length <= MOST_UNFOLDED)])}
${capacities.length > 0 && section('The most that holds 60 FPS', 'The largest count at which 95% of frames fit in 1/60 s.', grid(capacityGrid(capacities)))}
${sizes.length > 0 && section('Download', 'Each plugin’s own code, with every export kept. Pixi is not counted.', grid(sizeGrid(sizes)))}
<p class="quiet">A bar is the median frame, and its whisker spans the medians of single runs. A subject that fails its check did other work than the rest, and is not ranked.</p>
</div>`;
}

function section(title: string, about: string, content: Content): Markup {
  return markup`<section><h2>${title}</h2><p class="quiet">${about}</p>${content}</section>\n`;
}

function comparisonSection(comparison: Comparison): Markup {
  const [outcome, grounds] = conclusion(comparison);
  const findings = findingsOf(comparison)
    .reverse()
    .map(
      ({ title, lines, tone }) =>
        markup`<div class="notice ${tone}"><b>${title}</b>${lines.map((line) => markup`<br>${line}`)}</div>`,
    );
  return markup`<section><h2><b class="${toneOf(comparison)}">${outcome}</b></h2><p class="quiet sentence">${grounds}</p>${findings}</section>\n`;
}

function behaviourSection(table: Table): Content {
  const { scene, behaviour } = table;
  return behaviour && section(`${scene}: behaviour`, captionOf(table), behaviourCharts(behaviour));
}

function sceneSection(table: Table, isUnfolded: boolean): Markup {
  const frames = frameCharts(table);
  const details = markup`<details><summary>All figures</summary>${grid(tableGrid(table, 'full'))}
<p class="quiet facts">${subjectFacts(table)}</p>
${!isUnfolded && frames}
<div class="charts">${table.rows.map(systemChart)}</div></details>`;
  return section(table.behaviour ? `${table.scene}: speed` : table.scene, captionOf(table), [
    markup`<div class="charts">${timeChart(table, 'main')}${timeChart(table, 'done')}</div>`,
    isUnfolded && frames,
    table.failures.map(
      ({ subject, message }) => markup`<p class="notice bad"><b>${subject} did not run.</b> ${message}</p>`,
    ),
    table.rows.length > 0 && details,
  ]);
}

function percent(part: number, whole: number): string {
  return `${(whole > 0 ? Math.min(100, (100 * part) / whole) : 0).toFixed(2)}%`;
}

function timeChart(table: Table, time: TimeName): Content {
  const all = standings(table, time);
  const longest = Math.max(...all.map(({ spread }) => spread[1]));
  const bars = all.map((standing) => {
    const {
      subject,
      median,
      spread: [low, high],
      kind,
      wins,
    } = standing;
    const whisker =
      high > low &&
      markup`<u style="left:${percent(low, longest)};width:${percent(high - low, longest)}"></u>`;
    // In a match, each engine has one colour in every chart.
    const colour =
      table.behaviour && ` ${seriesStyle(table.rows.findIndex((row) => row.subject === subject))}`;
    return markup`<li class="${kind}${colour}${wins && ' wins'}"><span>${subject}</span>
<span class="bar"><i style="width:${percent(median, longest)}"></i>${whisker}</span>
<span class="time">${milliseconds(median)}</span><small>${remark(standing)}</small></li>`;
  });
  return all.length > 0 && chart(TIME_NAMES[time], bars);
}

function systemChart({ subject, systems }: Row): Content {
  const total = systems.reduce((sum, { ms }) => sum + ms, 0);
  const bars = systems.map(
    ({ name, ms }) => markup`<li class="own"><span>${name}</span>
<span class="bar"><i style="width:${percent(ms, total)}"></i></span>
<span class="time">${milliseconds(ms)}</span><small>${Math.round(total > 0 ? (100 * ms) / total : 0)}%</small></li>`,
  );
  return systems.length > 0 && chart(`Systems of ${subject}`, bars);
}

function chart(title: string, bars: Markup[]): Markup {
  return markup`<figure><figcaption>${title}</figcaption><ol>${bars}</ol></figure>`;
}
