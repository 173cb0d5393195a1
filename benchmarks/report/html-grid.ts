import type { Cell, Grid } from './grids.ts';
import { type Markup, markup } from './markup.ts';

/** A table, which scrolls sideways by itself on a narrow screen. */
export function grid({ columns, rows }: Grid, kind = ''): Markup {
  const align = (column: number): string => (columns[column].numeric ? 'number' : 'text');
  const cell = (content: Cell, column: number): Markup =>
    markup`<td class="${align(column)}">${typeof content === 'string' ? content : markup`<b class="${content.tone}">${content.text}</b>`}</td>`;
  return markup`<div class="grid ${kind}" tabindex="0"><table>
<thead><tr>${columns.map(({ title }, column) => markup`<th class="${align(column)}">${title}</th>`)}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${row.map(cell)}</tr>\n`)}</tbody></table></div>`;
}
