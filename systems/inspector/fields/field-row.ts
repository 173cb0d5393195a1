import type { Entity, FieldType } from '../../../src/index.ts';
import { element, messageOf, type Widget } from '../element.ts';
import { controlFor } from './controls.ts';

/** One value that can be edited. */
export interface Field {
  /** The component or resource that it belongs to. */
  readonly owner: string;
  readonly name: string;
  readonly type: FieldType;
  read(): unknown;
  /** Throws, having changed nothing, to refuse a value. */
  write(value: unknown): void;
  follow?(entity: Entity): void;
}

/** A field's name, its control, and the reason why its last value was refused. */
export function fieldRow({ owner, name, type, read, write, follow = () => {} }: Field): Widget {
  const problem = element('p', { className: 'problem', role: 'alert' });
  const report = (message: string): void => {
    problem.textContent = message;
    root.classList.toggle('refused', message !== '');
  };
  const control = controlFor(name, type, {
    label: `${owner}.${name}`,
    read,
    follow,
    revert: () => report(''),
    commit(value) {
      try {
        write(value());
        report('');
      } catch (error) {
        report(messageOf(error));
        problem.scrollIntoView({ block: 'nearest' });
      }
    },
  });
  const title = typeof type === 'string' ? `${name}: ${type}` : name;
  const root = element(
    'div',
    { className: 'field' },
    element('span', { title }, name),
    element('div', {}, ...control.parts),
    problem,
  );
  return { root, refresh: () => control.show(read()) };
}

/** A titled box of rows, which folds. `note` says what is special about it. */
export function card(title: string, note: string, rows: Widget): Widget {
  const heading = element('summary', {}, element('b', {}, title), element('small', {}, note));
  const root = element('details', { className: 'card', open: true }, heading, rows.root);
  return { root, refresh: () => root.open && rows.refresh() };
}
