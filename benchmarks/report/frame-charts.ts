import { formatCount, formatMs } from '../harness/format-values.ts';
import { FRAME_MS } from '../harness/job.ts';
import type { Table } from '../harness/results-file.ts';
import { slowFrameGrid } from './grids.ts';
import { grid } from './html-grid.ts';
import { linePlot, seriesStyle } from './line-plot.ts';
import { type Content, markup } from './markup.ts';

/** For each row, on one scale: its frame times against the tick, and its slowest frames with their causes. */
export function frameCharts({ rows, budget = FRAME_MS }: Table): Content {
  const timelines = rows.flatMap(({ timeline }) => timeline ?? []);
  if (timelines.length === 0) return false;
  const low = Math.min(...timelines.map(({ typical }) => Math.min(...typical)));
  const high = Math.max(budget, ...timelines.map(({ worst }) => Math.max(...worst)));
  const panels = rows.map((row, index) => {
    const { subject, timeline, main, length } = row;
    if (!timeline) return false;
    const style = seriesStyle(index);
    const plot = linePlot({
      label: `Frame time of ${subject} against the tick`,
      ticks: timeline.ticks,
      lines: [
        { values: timeline.worst, style: `${style} faint` },
        { values: timeline.typical, style },
      ],
      range: [low, high],
      unit: 'ms',
      limit: { value: budget, name: `budget ${formatMs(budget)} ms` },
    });
    const over = `${formatCount(main.overBudget ?? 0)} of ${formatCount(length.frames)} frames over budget`;
    return markup`<figure><figcaption>${subject}: ${over}</figcaption>${plot}${grid(slowFrameGrid(row))}</figure>`;
  });
  return markup`<div class="panels">${panels}</div>
<p class="quiet facts">Main-thread time against the tick. The strong line is typical: the median of the runs. The faint one is the slowest run, so a peak in it alone is probably the machine’s.</p>`;
}
