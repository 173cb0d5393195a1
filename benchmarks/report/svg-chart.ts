import type { Results, Table } from '../harness/results-file.ts';
import { captionOf, milliseconds, TIME_NAMES } from './figures.ts';
import { type Markup, markup } from './markup.ts';
import { isPeer, remark, type Standing, standings, type TimeName } from './standings.ts';

interface Panel {
  table: Table;
  time: TimeName;
  bars: Standing[];
}

const WIDTH = 880;
const MARGIN = 24;
const GUTTER = 32;
const PANEL = (WIDTH - 2 * MARGIN - GUTTER) / 2;
const HEADER = 76;
const PANEL_HEADER = 44;
const ROW = 20;
/** Where a bar starts in its panel, and its greatest length. */
const BAR = { x: 146, width: 132 };

/** It paints its own ground, so it reads on either of GitHub's themes whichever of these the browser picks. */
const STYLE = markup`<style>
svg { --card: #fff; --line: #d1d9e0; --ink: #1f2328; --quiet: #59636e; --own: #0891b2; --peer: #aeb6c6; --good: #1a7f37; --bad: #d1242f }
@media (prefers-color-scheme: dark) {
svg { --card: #0d1117; --line: #3d444d; --ink: #f0f6fc; --quiet: #9198a1; --own: #3fd4e6; --peer: #586379; --good: #56d364; --bad: #ff7b72 }
}
text { font: 12px system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif; fill: var(--ink) }
.card { fill: var(--card); stroke: var(--line) }
.title { font-size: 17px; font-weight: 600 }
.heading { font-size: 13px; font-weight: 600 }
.quiet, .remark { font-size: 11px; fill: var(--quiet) }
.own rect { fill: var(--own) }
.peer rect { fill: var(--peer) }
.failed rect { fill: none; stroke: var(--bad) }
.failed .remark { fill: var(--bad) }
.wins text { font-weight: 600 }
.wins .remark { fill: var(--good) }
</style>`;

/** A chart of each scene that has a peer, at the counts where a target names one, or else at its largest. */
export function svgChart(results: Results): string {
  const panels = panelsOf(results);
  if (panels.length === 0)
    throw new Error('The results hold no scene with a peer, so there is nothing to chart.');
  let y = HEADER;
  const drawn = panels.map((panel, index) => {
    const at = markup`<g transform="translate(${MARGIN + (index % 2) * (PANEL + GUTTER)} ${y})">${drawPanel(panel)}</g>\n`;
    if (index % 2 === 1 || index === panels.length - 1) {
      const pair = panels.slice(index - (index % 2), index + 1);
      y += PANEL_HEADER + ROW * Math.max(...pair.map(({ bars }) => bars.length)) + 20;
    }
    return at;
  });
  const { host, cores, software } = results.environment;
  const where = `${host}, ${cores} cores${software ? ', software rendering' : ''}`;
  const title = 'Median time a frame: shorter is better';
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" viewBox="0 0 ${WIDTH} ${y}" role="img">
<title>${title}</title>
${STYLE}
<rect class="card" x="0.5" y="0.5" width="${WIDTH - 1}" height="${y - 1}" rx="10"/>
<text class="title" x="${MARGIN}" y="36">${title}</text>
<text class="quiet" x="${MARGIN}" y="55">${where}. Each panel has its own scale.</text>
${drawn}</svg>
`.source;
}

function panelsOf({ tables, verdicts }: Results): Panel[] {
  const contested = tables.filter((table) => table.rows.some(({ subject }) => isPeer(subject, table)));
  const shown = contested.filter(({ scene, count }) => {
    const targeted = verdicts.filter((verdict) => verdict.scene === scene && verdict.peer !== undefined);
    return targeted.length > 0
      ? targeted.some((verdict) => verdict.count === count)
      : !contested.some((other) => other.scene === scene && other.count > count);
  });
  const panel = (table: Table, time: TimeName): Panel => ({ table, time, bars: standings(table, time) });
  const draws = (table: Table): boolean => table.rows.some((row) => row.done);
  // Scenes that draw come first, so that each one's two times stand side by side.
  return [
    ...shown.filter(draws).flatMap((table) => [panel(table, 'main'), panel(table, 'done')]),
    ...shown.filter((table) => !draws(table)).map((table) => panel(table, 'main')),
  ];
}

/** SVG does not wrap text, so what would overrun its place is cut. */
function cut(text: string, length: number): string {
  const letters = [...text];
  return letters.length > length
    ? `${letters
        .slice(0, length - 1)
        .join('')
        .trimEnd()}…`
    : text;
}

function drawPanel({ table, time, bars }: Panel): Markup {
  const longest = Math.max(...bars.map(({ median }) => median)) || 1;
  const rows = bars.map((bar, index) => {
    const length = Math.max(1.5, (BAR.width * bar.median) / longest).toFixed(1);
    return markup`
<g class="${bar.kind}${bar.wins && ' wins'}" transform="translate(0 ${PANEL_HEADER + index * ROW})">
<text y="11">${cut(bar.subject, 22)}</text><rect x="${BAR.x}" width="${length}" height="13" rx="2"/>
<text x="${PANEL - 52}" y="11" text-anchor="end">${milliseconds(bar.median)}</text>
<text class="remark" x="${PANEL - 45}" y="11">${remark(bar)}</text></g>`;
  });
  return markup`<text class="heading" y="14">${cut(table.scene, 22)}: ${TIME_NAMES[time].toLowerCase()}</text>
<text class="quiet" y="31">${cut(captionOf(table), 68)}</text>${rows}`;
}
