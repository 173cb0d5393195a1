import type { Cell, Grid } from './grids.ts';
import { oneLine } from './markup.ts';

/** Plain text as Markdown that shows it unchanged. */
export function text(plain: string): string {
  return oneLine(plain).replace(/[\\`*_[\]<>|&~$]/g, '\\$&');
}

/** A table in Markdown. Good news is bold, and bad news italic. */
export function grid({ columns, rows }: Grid): string {
  const cell = (content: Cell): string => {
    if (typeof content === 'string') return text(content);
    return content.tone === 'good' ? `**${text(content.text)}**` : `*${text(content.text)}*`;
  };
  const line = (cells: Cell[]): string => `| ${cells.map(cell).join(' | ')} |`;
  const rule = `|${columns.map(({ numeric }) => (numeric ? '--:' : '---')).join('|')}|`;
  return [line(columns.map(({ title }) => title)), rule, ...rows.map(line)].join('\n');
}
