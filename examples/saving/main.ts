// A save holds the whole game with no code of yours. Keep it under a name, or hand it to the player as a file.

import { createRuntime } from 'bolide';
import { Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';
import { downloadFile, pickFile, type SaveInfo, saves } from 'bolide/saves';
import { wrap } from 'bolide/wrap';

const parent = document.querySelector('main') ?? undefined;
const size = { width: 800, height: 360 };
const game = await createRuntime({
  name: 'saving-example',
  plugins: [motion(), wrap(size), render({ parent, ...size, background: 0x0b1020 }), saves()],
});

const COLORS = [0xff6b81, 0xffd45c, 0x5cd6ff, 0x7be0a0, 0xc9a7ff];
const { random } = game.world;
for (let index = 0; index < 25; index++) {
  game.world.spawn(
    Position({ x: random.between(0, size.width), y: random.between(0, size.height) }),
    Rotation(),
    Velocity({ x: random.between(-40, 40), y: random.between(-40, 40), angular: random.between(-1, 1) }),
    Polygon({ sides: 3 + (index % 4), radius: random.between(12, 30) }),
    Renderable({ fill: COLORS[index % COLORS.length] }),
  );
}
game.start();

/** Does what the player asked, then shows the saves. An error, such as a full store, is fit to show as it is. */
async function attempt(action?: () => unknown): Promise<void> {
  let message = '';
  try {
    await action?.();
    const rows = (await game.saves.list()).map(rowOf);
    document.querySelector('ul')?.replaceChildren(...rows);
  } catch (error) {
    message = error instanceof Error ? error.message : String(error);
  }
  document.querySelector('output')?.replaceChildren(message);
}

function rowOf({ name, time, tick, size }: SaveInfo): HTMLElement {
  const button = (textContent: string, action: () => unknown): HTMLElement =>
    Object.assign(document.createElement('button'), { textContent, onclick: () => attempt(action) });
  const label = document.createElement('span');
  label.textContent = `${name} · ${new Date(time).toLocaleString()} · tick ${tick} · ${size} bytes`;
  const row = document.createElement('li');
  row.append(
    label,
    button('Load', () => game.saves.load(name)),
    button('Delete', () => confirm(`Delete "${name}"?`) && game.saves.delete(name)),
  );
  return row;
}

async function saveAs(name: string): Promise<void> {
  if (!(await game.saves.has(name)) || confirm(`Replace "${name}"?`)) await game.saves.save(name);
}

async function openFile(): Promise<void> {
  const file = await pickFile({ accept: '.save' });
  if (file) game.load(file.bytes);
}

document.querySelector('form')?.addEventListener('submit', (event) => {
  event.preventDefault();
  attempt(() => saveAs(document.querySelector('input')?.value ?? ''));
});
document
  .querySelector('#download')
  ?.addEventListener('click', () => downloadFile('shapes.save', game.save()));
document.querySelector('#open')?.addEventListener('click', () => attempt(openFile));
await attempt();
