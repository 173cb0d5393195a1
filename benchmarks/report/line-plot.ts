import { formatCount } from '../harness/format-values.ts';
import { type Markup, markup } from './markup.ts';

/** Values over ticks, on a logarithmic scale, so that a usual frame and a stall both show. */
export interface LinePlot {
  label: string;
  ticks: readonly number[];
  /** Drawn in order. `style` holds the classes of a line. */
  lines: { values: readonly number[]; style: string }[];
  /** The scale covers these values. Anything lower lies on its floor. */
  range: [low: number, high: number];
  unit: string;
  /** A dashed level, such as the budget of a frame. */
  limit?: { value: number; name: string };
}

/** The class that colours the nth subject of a table. */
export const seriesStyle = (index: number): string => `s${index % 5}`;

/** Names for the colours of a plot. */
export function legend(entries: [name: string, style: string][]): Markup {
  return markup`<p class="legend">${entries.map(([name, style]) => markup`<span class="${style}">${name}</span>`)}</p>`;
}

/** About four round numbers in a range. */
function roundTicks(from: number, to: number): number[] {
  const rough = Math.max(1, (to - from) / 4);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(from / step) * step;
  return Array.from({ length: Math.floor((to - first) / step) + 1 }, (_, index) => first + index * step);
}

/** The lines stretch to any width. The labels are HTML, so that they do not. */
export function linePlot({ label, ticks, lines, range, unit, limit }: LinePlot): Markup {
  const low = Math.floor(Math.log10(Math.max(0.001, range[0])));
  const high = Math.max(low + 1, Math.log10(Math.min(1e9, range[1]) * 1.5));
  const [from, to] = [Math.min(...ticks), Math.max(...ticks)];
  const x = (tick: number): string => ((100 * (tick - from)) / (to - from || 1)).toFixed(2);
  const y = (value: number): string =>
    (100 * Math.max(0, Math.min(1, (high - Math.log10(value)) / (high - low)))).toFixed(1);
  const levels = Array.from({ length: Math.floor(high) - low + 1 }, (_, index) => 10 ** (low + index));
  const path = (values: readonly number[]): string =>
    `M${ticks.map((tick, index) => `${x(tick)} ${y(values[index] ?? 0)}`).join(' ')}`;
  return markup`<div class="plot"><svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="${label}">
<path class="rule" d="${levels.map((level) => `M0 ${y(level)}H100`).join('')}"/>
${limit && markup`<path class="limit" d="M0 ${y(limit.value)}H100"/>`}
${lines.map(({ values, style }) => markup`<path class="${style}" d="${path(values)}"/>`)}</svg>
${levels.map((level) => markup`<span class="y" style="top:${y(level)}%">${formatCount(level)} ${unit}</span>`)}
${roundTicks(from, to).map((tick) => markup`<span class="x" style="left:${x(tick)}%">${formatCount(tick)}</span>`)}
${limit && markup`<span class="mark" style="top:${y(limit.value)}%">${limit.name}</span>`}</div>`;
}
