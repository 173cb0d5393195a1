// An example beside its source. Unchanged, it is the built page; edited, it runs in a sandbox.
import { Editor } from './editor.ts';
import type { Files, Problem, Project } from './project.ts';
import { editsIn, hashOf } from './share.ts';

function element<Found extends HTMLElement = HTMLElement>(selector: string): Found {
  const found = document.querySelector<Found>(selector);
  if (found) return found;
  throw new Error(`The page has no ${selector}.`);
}

const root = new URL(document.body.dataset.root ?? '', location.href);
const name = element('main').dataset.example ?? '';
const [stage, problemBox, status] = ['#stage', '#problem', '#status'].map(element);
const fileMenu = element<HTMLSelectElement>('#files');
const editor = new Editor(element('#editor'), () => void attempt(run));
let project: Project;
let runs = 0;

const changedFiles = (): Files =>
  Object.fromEntries(Object.entries(editor.files).filter(([path, text]) => text !== project.files[path]));

/** Shows the first problem of a run. The later ones mostly follow from it. */
function showProblem({ message, file, line }: Problem): void {
  if (problemBox.textContent) return;
  const isPlaced = file !== undefined && Object.hasOwn(project.files, file);
  const place = isPlaced ? `${labelOf(file)}${line ? `, line ${line}` : ''}: ` : '';
  problemBox.textContent = place + message;
  if (!isPlaced || !line) return;
  fileMenu.value = file;
  editor.open(file);
  editor.mark(line, message);
}

const attempt = (action: () => Promise<void>): Promise<void> => action().catch(showProblem);

/** Puts the edits in the address, so that a reload keeps them. */
async function keepInAddress(): Promise<void> {
  const edits = changedFiles();
  history.replaceState(
    null,
    '',
    location.pathname + location.search + (Object.keys(edits).length > 0 ? await hashOf(edits) : ''),
  );
}

async function show(): Promise<void> {
  const thisRun = ++runs;
  const frame =
    Object.keys(changedFiles()).length > 0
      ? await (await import('./sandbox.ts')).sandboxFor(
          { ...project, files: editor.files },
          root,
          showProblem,
        )
      : Object.assign(document.createElement('iframe'), { src: new URL(`examples/${name}/`, root).href });
  if (thisRun === runs)
    stage.replaceChildren(
      Object.assign(frame, { title: 'The running example', allow: 'fullscreen; gamepad' }),
    );
}

async function run(): Promise<void> {
  problemBox.textContent = status.textContent = '';
  editor.clearMarks();
  await keepInAddress();
  await show();
}

async function share(): Promise<void> {
  await keepInAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    status.textContent = 'The link is copied. It has your edits in it.';
  } catch {
    status.textContent = 'Copy the address of this page. It has your edits in it.';
  }
}

async function reset(): Promise<void> {
  if (Object.keys(changedFiles()).length > 0 && !confirm('Discard your edits?')) return;
  editor.load(project.files, fileMenu.value);
  await run();
}

async function openAddress(): Promise<void> {
  problemBox.textContent = '';
  const edits = await editsIn(location.hash).catch((error) => showProblem(error) ?? {});
  const files = { ...project.files, ...edits };
  const rank = (path: string): string =>
    `${Number(path !== `${name}/main.ts`)}${Number(!path.startsWith(`${name}/`))}${path}`;
  const paths = Object.keys(files).sort((a, b) => rank(a).localeCompare(rank(b)));
  const wanted = new URLSearchParams(location.search).get('file') ?? Object.keys(edits)[0];
  fileMenu.replaceChildren(...paths.map((path) => new Option(labelOf(path), path)));
  fileMenu.value = paths.find((path) => path.startsWith(wanted)) ?? paths[0];
  editor.load(files, fileMenu.value);
  await show();
}

const labelOf = (path: string): string =>
  path.startsWith(`${name}/`) ? path.slice(name.length + 1) : `../${path}`;

await attempt(async () => {
  project = await (await fetch(`${name}.json`)).json();
  for (const [id, action] of Object.entries({ run, share, reset }))
    element(`#${id}`).onclick = () => attempt(action);
  fileMenu.onchange = () => editor.open(fileMenu.value);
  addEventListener('hashchange', () => attempt(openAddress));
  await openAddress();
});
