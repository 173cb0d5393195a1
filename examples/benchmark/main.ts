// Runs the scenes of `npm run bench` on this device, each run in a fresh iframe, and shows the same report.

import { formatCount } from '../../benchmarks/harness/format-values.ts';
import type { Job } from '../../benchmarks/harness/job.ts';
import { stringifyResults } from '../../benchmarks/harness/parse-results.ts';
import { type PlannedScene, planScenes } from '../../benchmarks/harness/plan.ts';
import { emptyResults, type Results } from '../../benchmarks/harness/results-file.ts';
import { runScenes } from '../../benchmarks/harness/run-scenes.ts';
import { htmlReport, reportBody } from '../../benchmarks/report/html-report.ts';
import { markup } from '../../benchmarks/report/markup.ts';
import { describeDevice } from './environment.ts';
import { runInFrame } from './run-in-frame.ts';
import { SCENES } from './scenes.ts';
import { listIn, queryOf, readSettings } from './settings.ts';

const DEFAULT_SCENE = 'sprites';

function find<Found extends HTMLElement>(selector: string): Found {
  const found = document.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

const form = find<HTMLFormElement>('form');
const progress = find<HTMLProgressElement>('progress');
const status = find('#status');
const report = find('#report').attachShadow({ mode: 'open' });

function fillForm(query: URLSearchParams): void {
  const asked = listIn(query, 'scene');
  const chosen = asked.length > 0 ? asked : [DEFAULT_SCENE];
  find('#scenes').innerHTML = markup`${SCENES.map(
    ({ name, description }) =>
      markup`<label><input type="checkbox" name="scene" value="${name}" ${chosen.includes(name) && 'checked'}>${name}<small>${description}</small></label>`,
  )}`.source;
  for (const input of form.querySelectorAll<HTMLInputElement>('#fields input'))
    input.value = listIn(query, input.name).join(', ');
  listSubjects(chosen, listIn(query, 'subject'));
}

/** Offers the subjects of these scenes. */
function listSubjects(scenes: string[], ticked: string[]): void {
  const subjects = new Set(SCENES.flatMap(({ name, subjects }) => (scenes.includes(name) ? subjects : [])));
  find('#subjects').innerHTML = markup`${[...subjects].map(
    (name) =>
      markup`<label><input type="checkbox" name="subject" value="${name}" ${ticked.includes(name) && 'checked'}>${name}</label>`,
  )}`.source;
}

/** What the address asks to run. If it cannot be run, the page says why. */
function readPlan(): { scenes: PlannedScene[]; seed: number } | undefined {
  const problem = find('#problem');
  problem.textContent = '';
  try {
    const settings = readSettings(new URLSearchParams(location.search));
    const scenes = settings.scenes ?? new FormData(form).getAll('scene').map(String);
    if (scenes.length === 0) throw new Error('Choose at least one scene.');
    return { scenes: planScenes(SCENES, { ...settings, scenes }), seed: settings.seed };
  } catch (error) {
    problem.textContent = (error as Error).message;
    return undefined;
  }
}

function offer(link: HTMLAnchorElement, type: string, text?: string): void {
  URL.revokeObjectURL(link.href);
  link.hidden = text === undefined;
  if (text !== undefined) link.href = URL.createObjectURL(new Blob([text], { type }));
}

function show(results?: Results): void {
  report.innerHTML = results ? reportBody(results).source : '';
  offer(find('#json'), 'application/json', results && stringifyResults(results));
  offer(find('#html'), 'text/html', results && htmlReport(results));
}

function setRunning(running: boolean): void {
  find<HTMLFieldSetElement>('fieldset').disabled = running;
  find('#run').hidden = running;
  find('#cancel').hidden = !running;
  progress.hidden = !running;
  find(running ? '#cancel' : '#run').focus();
}

function showProgress({ scene, subject, count }: Job, finished: number, total: number): void {
  Object.assign(progress, { max: total, value: finished });
  status.textContent = `Run ${finished + 1} of ${total}: ${scene}, ${formatCount(count)}, ${subject}. Keep this tab in view.`;
}

async function run(scenes: PlannedScene[], seed: number): Promise<void> {
  const cancel = new AbortController();
  find('#cancel').onclick = () => cancel.abort();
  const results = emptyResults(describeDevice(), seed);
  show();
  setRunning(true);
  await runScenes(scenes, (job) => runInFrame(find('#stage'), job, cancel.signal), {
    seed,
    onRun: showProgress,
    onTable(table, verdicts) {
      if (cancel.signal.aborted) return;
      results.tables.push(table);
      results.verdicts.push(...verdicts);
    },
  });
  setRunning(false);
  const any = results.tables.length > 0;
  if (any) show(results);
  const ending = cancel.signal.aborted
    ? `Cancelled.${any ? ' What had finished is below.' : ''}`
    : 'Finished.';
  const coarse =
    ' This page is not cross-origin isolated, so its clock is coarse: distrust times under 1 ms.';
  status.textContent = ending + (any && !crossOriginIsolated ? coarse : '');
}

function applyForm(): ReturnType<typeof readPlan> {
  history.replaceState(null, '', `?${queryOf(new FormData(form))}`);
  return readPlan();
}

form.addEventListener('change', ({ target }) => {
  const ticked = (name: string): string[] => new FormData(form).getAll(name).map(String);
  if ((target as HTMLInputElement).name === 'scene') listSubjects(ticked('scene'), ticked('subject'));
  applyForm();
});
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const plan = applyForm();
  if (plan) void run(plan.scenes, plan.seed);
});

fillForm(new URLSearchParams(location.search));
readPlan();
