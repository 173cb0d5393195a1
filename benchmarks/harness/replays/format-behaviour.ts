import { alignColumns } from '../format-table.ts';
import { formatBytes, formatCount, formatPixels } from '../format-values.ts';
import type { Behaviour, EngineBehaviour, Separation } from './behaviour.ts';

/** The shares of the match after which a table gives the distance. */
const MILESTONES = [1 / 16, 1 / 4, 1];

/** What a table's line shows: one engine, or all the nudged games. */
interface Line extends Pick<EngineBehaviour, 'subject' | 'verdict' | 'download'> {
  games: { separation?: Separation; measures: Record<string, number> }[];
}

/** One value, or the range of several. */
function range(values: number[], format: (value: number) => string): string {
  if (values.length === 0) return '';
  const [low, high] = [Math.min(...values), Math.max(...values)].map(format);
  return low === high ? low : `${low.replace(' px', '')} to ${high}`;
}

/** The columns of a table of behaviour, each beginning with its heading. The nudged games share the last line. */
export function behaviourColumns({ engines, nudged, ticks }: Behaviour): string[][] {
  const lines: Line[] = engines.map((engine) => ({ ...engine, games: [engine] }));
  if (nudged.length > 0) lines.push({ subject: `${engines[0].subject}, nudged`, games: nudged });
  const column = (heading: string, cell: (line: Line) => string): string[] => [heading, ...lines.map(cell)];
  const separations = ({ games }: Line): Separation[] => games.flatMap(({ separation }) => separation ?? []);
  const points = new Set(MILESTONES.map((share) => Math.ceil(share * ticks.length) - 1));
  const measures = new Set(engines.flatMap((engine) => Object.keys(engine.measures)));
  return [
    column('engine', ({ subject }) => subject),
    column('verdict', ({ verdict }) => verdict ?? ''),
    column('parts at tick', (line) =>
      range(
        separations(line).map(({ parting }) => parting?.tick ?? Infinity),
        (tick) => (tick === Infinity ? 'never' : formatCount(tick)),
      ),
    ),
    ...Array.from(points, (point) =>
      column(`gap by tick ${formatCount(ticks[point])}`, (line) =>
        range(
          separations(line).map(({ distances }) => distances[point] ?? 0),
          formatPixels,
        ),
      ),
    ),
    ...Array.from(measures, (name) =>
      column(name, ({ games }) =>
        range(
          games.flatMap((game) => (Object.hasOwn(game.measures, name) ? game.measures[name] : [])),
          formatCount,
        ),
      ),
    ),
    column('download', ({ download }) => (download === undefined ? '' : formatBytes(download))),
  ].filter((cells) => cells.slice(1).some(Boolean));
}

/** Which engines end as the recording did. Empty if the match was not played to its end. */
export function describeFidelity({ engines }: Behaviour): string {
  if (engines[0].repeatsRecording === undefined) return '';
  const exact = engines.filter((engine) => engine.repeatsRecording).map(({ subject }) => subject);
  return exact.length > 0
    ? `The match ends exactly as it was recorded on ${exact.join(' and ')}.`
    : 'The match ends as it was recorded on none of these engines: it used another engine or a swap, or the game or Bolide has changed since.';
}

/** How a match went on each engine, as text for a terminal. */
export function formatBehaviour(title: string, behaviour: Behaviour): string {
  const { engines, failures } = behaviour;
  return [
    `${title}: behaviour${engines.length > 1 ? `, against ${engines[0].subject}` : ''}`,
    ...alignColumns(behaviourColumns(behaviour)),
    ...engines.flatMap(({ summary }) => summary?.replace(/\. (?=They part)/, '.\n    ') ?? []),
    describeFidelity(behaviour),
    ...failures.map(({ subject, message }) => `FAILED ${subject}: ${message.replaceAll('\n', '\n    ')}`),
  ]
    .filter(Boolean)
    .join('\n  ');
}
