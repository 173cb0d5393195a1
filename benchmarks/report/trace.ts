import type { Span } from '../harness/subject.ts';

/** The first run of one row. */
export interface TracedRun {
  title: string;
  spans: Span[];
}

/** Runs in the Trace Event format, which Perfetto and Chrome's profiler open. Each is a process with one thread. */
export function formatTrace(runs: readonly TracedRun[]): string {
  const events = runs.flatMap(({ title, spans }, index) => {
    const thread = { pid: index + 1, tid: index + 1 };
    const heading = { ...thread, ph: 'M', cat: '__metadata', ts: 0 };
    return [
      { ...heading, name: 'process_name', args: { name: title } },
      { ...heading, name: 'thread_name', args: { name: title } },
      ...spans.map(([name, start, ms, tick]) => {
        // Both ends are rounded, and not the length, so that a system never reaches past its frame.
        const [ts, end] = [start, start + ms].map((time) => Math.round(time * 1000) + 1);
        return { ...thread, ph: 'X', cat: 'bolide', name, ts, dur: end - ts, args: { tick } };
      }),
    ];
  });
  return `{"displayTimeUnit":"ms","traceEvents":[\n${events.map((event) => JSON.stringify(event)).join(',\n')}\n]}\n`;
}
