import { formatCount, formatPixels } from '../harness/format-values.ts';
import type { Behaviour, EngineBehaviour } from '../harness/replays/behaviour.ts';
import { describeFidelity } from '../harness/replays/format-behaviour.ts';
import { behaviourGrid } from './grids.ts';
import { grid } from './html-grid.ts';
import { legend, linePlot, seriesStyle } from './line-plot.ts';
import { type Content, type Markup, markup } from './markup.ts';

/** A picture of paths shows at least this many pixels each way, so that a tiny difference does not look large. */
const LEAST_VIEW = 60;

/** The plot of distances ends soon after every line has reached this share of its last value, but not before so many points. */
const [LEVELLED, LEAST_POINTS] = [0.7, 30];

/** How a match went on each engine: the verdicts, their figures, the distance over time and the paths. */
export function behaviourCharts(behaviour: Behaviour): Content {
  const { engines, failures } = behaviour;
  const verdicts = engines.map(({ summary }, index) => {
    const [, headline, grounds] =
      /^(.*?\.)(?: (They part.*))?$/s.exec(summary?.replaceAll(' px', '\u00a0px') ?? '') ?? [];
    return headline && markup`<div class="verdict ${seriesStyle(index)}"><b>${headline}</b>${grounds}</div>`;
  });
  const paths = engines.map((engine, index) => pathChart(engines[0].subject, engine, seriesStyle(index)));
  return [
    engines.length > 1 && markup`<div class="panels verdicts">${verdicts}</div>`,
    grid(behaviourGrid(behaviour)),
    engines.length > 1 &&
      markup`<div class="panels tall">${distanceChart(behaviour)}</div><div class="panels">${paths}</div>`,
    markup`<p class="quiet facts">${describeFidelity(behaviour)} ${engines.length > 1 && 'A dot ends each path, and a ring marks a parting.'} A download is the engine and its adapter, minified and gzipped.</p>`,
    failures.map(
      ({ subject, message }) =>
        markup`<p class="notice bad"><b>${subject} did not finish.</b> ${message}</p>`,
    ),
  ];
}

function distanceChart({ engines, nudged, ticks, distance, nudge }: Behaviour): Markup {
  const first = engines[0].subject;
  const others = engines.flatMap(({ subject, separation }, index) =>
    separation ? [{ subject, values: separation.distances, style: seriesStyle(index) }] : [],
  );
  const lines = [
    ...nudged.map(({ separation }) => ({ values: separation.distances, style: 'nudged' })),
    ...others,
  ];
  // Games that have nothing left in common stay as far apart as the field allows, so most of a long match is a flat line.
  const rising = lines.map(({ values }) =>
    values.findIndex((value) => value >= Math.max(...values) * LEVELLED),
  );
  const shown = ticks.slice(0, Math.max(LEAST_POINTS, 1.5 * Math.max(...rising)));
  const until =
    shown.length < ticks.length && `, up to ${formatCount(Math.max(...shown))}: it grows little after that`;
  const plot = linePlot({
    label: `Distance from ${first} against the tick`,
    ticks: shown,
    lines,
    range: [nudge, Math.max(distance, ...lines.map(({ values }) => Math.max(...values)))],
    unit: 'px',
    limit: { value: distance, name: `parted at ${formatPixels(distance)}` },
  });
  const names = others.map(({ subject, style }): [string, string] => [subject, style]);
  return markup`<figure><figcaption>Greatest distance from ${first} so far, against the tick${until}</figcaption>${plot}
${legend([...names, [`${first}, nudged`, 'nudged']])}</figure>`;
}

/** The paths on two engines, drawn over each other. A ring marks where they parted. */
function pathChart(first: string, { subject, paths, separation }: EngineBehaviour, style: string): Content {
  if (!paths?.entities.length) return false;
  const numbers = paths.entities.flatMap((entity) => [...entity.first, ...entity.second].flat());
  const [[left, width], [top, height]] = [0, 1].map((axis) => {
    const values = numbers.filter((_, index) => index % 2 === axis);
    const [low, high] = [
      values.reduce((a, b) => Math.min(a, b), Infinity),
      values.reduce((a, b) => Math.max(a, b), -Infinity),
    ];
    const size = Math.max(LEAST_VIEW, high - low) * 1.12;
    return [(low + high - size) / 2, size];
  });
  const parting = separation?.parting;
  const drawn = paths.entities.map((entity, index) => {
    const emphasis = index === 0 && parting ? ' parted' : '';
    const draw = (lines: number[][], colour: string): Markup =>
      markup`<path class="${colour}${emphasis}" d="${lines.map((line) => `M${line.join(' ')}`).join('')}"/>
${lines.length > 0 && markup`<path class="${colour} end" d="M${lines[lines.length - 1].slice(-2).join(' ')}h0"/>`}`;
    return [draw(entity.first, `${seriesStyle(0)} under`), draw(entity.second, style)];
  });
  const radius = Math.max(width / 2, height) / 22;
  const ring = parting && `M${parting.x - radius} ${parting.y}a${radius} ${radius} 0 1 0 0 -0.01`;
  const title = `Paths on ${first} and ${subject}, ticks ${formatCount(paths.from)} to ${formatCount(paths.to)}`;
  return markup`<figure><figcaption>${title}</figcaption>
<svg class="paths" viewBox="${[left, top, width, height].join(' ')}" role="img" aria-label="${title}">${drawn.reverse()}${ring && markup`<path class="ring" d="${ring}"/>`}</svg>
${legend([
  [first, seriesStyle(0)],
  [subject, style],
])}</figure>`;
}
