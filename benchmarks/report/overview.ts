import { formatCount, formatMs } from '../harness/format-values.ts';
import type { Row, Table } from '../harness/results-file.ts';
import { captionOf } from './figures.ts';
import { type Grid, gridOf } from './grids.ts';
import { isPeer } from './standings.ts';

/** Bolide and one peer, by one measure. */
interface Contest {
  ours: Row;
  peer: Row;
  /** Bolide's figure over the peer's. */
  ratio: number;
}

type Figure = (row: Row) => number | undefined;

const mainTime: Figure = (row) => row.main.median;

const ownRow = ({ rows }: Table): Row | undefined =>
  rows.find(({ subject, check }) => subject === 'bolide' && check.passed);

/** Against the best peer. A row that failed its check did other work, and takes no part. */
function contestIn(table: Table, figure: Figure): Contest | undefined {
  const ours = ownRow(table);
  if (!ours) return undefined;
  return table.rows
    .filter(({ subject, check }) => check.passed && isPeer(subject, table))
    .map((peer) => ({ ours, peer, ratio: (figure(ours) ?? Number.NaN) / (figure(peer) ?? Number.NaN) }))
    .filter(({ ratio }) => Number.isFinite(ratio))
    .sort((a, b) => b.ratio - a.ratio)[0];
}

const times = (ratio: number): string => `${ratio < 10 ? ratio.toFixed(2) : Math.round(ratio)}×`;

/** One line for each table: Bolide's main thread beside that of the quickest peer. */
export function glanceGrid(tables: Table[]): Grid {
  const lines = tables.flatMap((table) => {
    const ours = ownRow(table);
    return ours ? { table, ours, best: contestIn(table, mainTime) } : [];
  });
  return gridOf(lines, [
    ['Scene', ({ table }) => table.scene, 'text'],
    ['Work', ({ table }) => captionOf(table), 'text'],
    ['Bolide, ms', ({ ours }) => formatMs(ours.main.median)],
    ['Quickest peer', ({ best }) => best?.peer.subject, 'text'],
    ['Peer, ms', ({ best }) => best && formatMs(best.peer.main.median)],
    [
      'Bolide ÷ peer',
      ({ best }) => best && { text: times(best.ratio), tone: best.ratio > 1 ? 'bad' : 'good' },
    ],
  ]);
}

/** The tables in which a peer is quicker than Bolide or needs less memory, and by how much. */
export function peerWinsGrid(tables: Table[]): Grid {
  const win = (table: Table, figure: Figure, time?: 'main' | 'done'): string | undefined => {
    const best = contestIn(table, figure);
    if (!best || best.ratio <= 1) return undefined;
    const [ours, theirs] = [best.ours, best.peer].map((row) => (time && row[time]?.runs) ?? []);
    const overlap = Math.min(...ours) <= Math.max(...theirs) ? ', runs overlap' : '';
    return `${best.peer.subject}: ${times(best.ratio)}${overlap}`;
  };
  const lines = tables.map((table) => ({
    table,
    main: win(table, mainTime, 'main'),
    done: win(table, (row) => row.done?.median, 'done'),
    memory: win(table, (row) => row.memory),
  }));
  return gridOf(
    lines.filter(({ main, done, memory }) => main || done || memory),
    [
      ['Scene', ({ table }) => `${table.scene}, ${formatCount(table.count)}`, 'text'],
      ['Main thread', ({ main }) => main, 'text'],
      ['Until done', ({ done }) => done, 'text'],
      ['Memory', ({ memory }) => memory, 'text'],
    ],
  );
}
