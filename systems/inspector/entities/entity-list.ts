import { type Entity, Name, type World } from '../../../src/index.ts';
import { element, setText, type Widget } from '../element.ts';
import { nameReader } from './entity-name.ts';
import { findEntities } from './find-entities.ts';
import { orderedComponents } from './ordered-components.ts';
import type { Selection } from './selection.ts';

const ROW_HEIGHT = 22;
const ROWS = 7;
/** A search is repeated only after this many times as long as it took, so a huge world keeps its frame rate. */
const REST = 50;

/** A filter, and the entities that pass it. Only the rows in sight exist. */
export function entityList(world: World, selection: Selection): Widget {
  let found: Entity[] = [];
  let searchAt = 0;
  let revealed = selection.entity;

  const filter = element('input', {
    type: 'search',
    ariaLabel: 'Filter entities',
    placeholder: 'Name or components: body -circle',
    spellcheck: false,
  });
  const count = element('output');
  const rows = Array.from({ length: ROWS + 1 }, () =>
    element('div', { role: 'option' }, element('b'), element('strong'), element('span')),
  );
  const sheet = element('div', {}, ...rows);
  const list = element(
    'div',
    { className: 'list', role: 'listbox', ariaLabel: 'Entities', tabIndex: 0 },
    sheet,
  );
  list.style.height = `${ROWS * ROW_HEIGHT}px`;

  const componentNames = (entity: Entity): string =>
    orderedComponents(world, entity)
      .filter((component) => component !== Name)
      .map(({ name }) => name)
      .join(' ');

  const draw = (): void => {
    const nameOf = nameReader(world);
    const first = Math.floor(list.scrollTop / ROW_HEIGHT);
    for (const [at, row] of rows.entries()) {
      const entity = found[first + at];
      row.hidden = entity === undefined;
      if (row.hidden) continue;
      row.style.top = `${(first + at) * ROW_HEIGHT}px`;
      row.ariaSelected = String(entity === selection.entity);
      row.onpointerdown = ({ pointerType }) => pointerType === 'mouse' && selection.choose(entity);
      row.onclick = ({ pointerType }) => pointerType !== 'mouse' && selection.choose(entity);
      setText(row.children[0], `#${entity}`);
      setText(row.children[1], nameOf(entity));
      setText(row.children[2], world.isAlive(entity) ? componentNames(entity) : 'despawned');
    }
  };

  const search = (): void => {
    const start = performance.now();
    found = findEntities(world, filter.value);
    searchAt = start + (performance.now() - start) * REST;
    sheet.style.height = `${found.length * ROW_HEIGHT}px`;
    setText(count, `${found.length.toLocaleString('en')} of ${world.size.toLocaleString('en')}`);
  };

  const reveal = (): void => {
    revealed = selection.entity;
    const top = found.indexOf(revealed) * ROW_HEIGHT;
    if (top >= 0)
      list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
  };

  filter.oninput = () => {
    search();
    list.scrollTop = 0;
    draw();
  };
  list.onscroll = draw;
  filter.onkeydown = list.onkeydown = (event) => {
    const move = { ArrowDown: 1, ArrowUp: -1, PageDown: ROWS, PageUp: -ROWS }[event.key];
    if (!move || found.length === 0) return;
    event.preventDefault();
    selection.choose(found[Math.max(0, Math.min(found.length - 1, found.indexOf(selection.entity) + move))]);
  };

  return {
    root: element('div', {}, element('div', { className: 'filter' }, filter, count), list),
    refresh() {
      if (performance.now() >= searchAt) search();
      if (revealed !== selection.entity) reveal();
      draw();
    },
  };
}
