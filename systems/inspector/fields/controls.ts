import type { Entity, FieldType } from '../../../src/index.ts';
import { parsePlain, stringifyPlain } from '../../../src/plugin-kit/index.ts';
import { element } from '../element.ts';
import { colorText, float32Text, parseColor, parseNumber } from './number-text.ts';

/** Longer text would stall the page in a text box, so it is only described. */
const MAX_TEXT = 100_000;
/** A field has no type for colours, so they are known by name. */
const COLOR_NAME = /^(fill|stroke|tint|background)$|colou?r$/i;

/** What shows and edits one value. */
export interface Control {
  readonly parts: readonly HTMLElement[];
  show(value: unknown): void;
}

/** What a control may ask of its field. */
export interface ControlHost {
  readonly label: string;
  /** The field's value now. */
  read(): unknown;
  /** Sets the field to what `value` returns. Either may refuse. */
  commit(value: () => unknown): void;
  /** Drops what has been typed, and its error. */
  revert(): void;
  /** Chooses another entity. */
  follow(entity: Entity): void;
}

interface TextForm<T> {
  readonly tag?: 'textarea';
  format(value: T): string;
  parse(text: string): unknown;
}

interface TextControl extends Control, Pick<ControlHost, 'commit'> {
  /** Whether the box has text that is not yet in the field. */
  isTyped(): boolean;
}

function textControl<T>(host: ControlHost, { tag, format, parse }: TextForm<T>): TextControl {
  const box: HTMLInputElement | HTMLTextAreaElement = element(tag ?? 'input');
  Object.assign(box, { ariaLabel: host.label, spellcheck: false, autocomplete: 'off' });
  // Only typing makes an edit: leaving a box alone must not write an old value over a moving one.
  let isTyped = false;
  const commit = (value: () => unknown): void => {
    host.commit(value);
    if (!box.closest('.refused')) isTyped = false;
  };
  const commitTyped = (): void => {
    if (isTyped) commit(() => parse(box.value));
  };
  box.oninput = () => (isTyped = true);
  box.onblur = commitTyped;
  box.onkeydown = (event) => {
    if (event.key === 'Escape') {
      isTyped = false;
      box.blur();
      host.revert();
    } else if (event.key === 'Enter' && !event.shiftKey && !event.isComposing) {
      event.preventDefault();
      commitTyped();
    }
  };
  return {
    parts: [box],
    commit,
    isTyped: () => isTyped,
    show(value) {
      if (isTyped || box.matches(':focus')) return;
      const text = format(value as T);
      box.disabled = text.length > MAX_TEXT;
      const shown = box.disabled ? `${text.length} characters: too long to edit here` : text;
      if (box.value !== shown) box.value = shown;
    },
  };
}

function numberControl(host: ControlHost, type: string): Control {
  const format = type === 'f32' ? float32Text : String;
  const control = textControl(host, { format, parse: parseNumber });
  const box = control.parts[0] as HTMLInputElement;
  box.className = 'number';
  box.addEventListener('keydown', (event) => {
    const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!sign) return;
    event.preventDefault();
    control.commit(() => {
      const step = event.shiftKey ? 10 : event.altKey && type[0] === 'f' ? 0.1 : 1;
      // A box that has the focus does not follow its field, so only typed text counts.
      const text = control.isTyped() ? box.value : format(host.read() as number);
      const value = Number((parseNumber(text) + sign * step).toPrecision(14));
      box.value = String(value);
      return value;
    });
  });
  return control;
}

function colorControl(host: ControlHost): Control {
  const isColor = (value: number): boolean => value >= 0 && value <= 0xffffff;
  const format = (value: number): string => (isColor(value) ? colorText(value) : String(value));
  const text = textControl(host, { format, parse: parseColor });
  const swatch = element('input', { type: 'color', ariaLabel: `Colour of ${host.label}` });
  swatch.oninput = () => host.commit(() => parseColor(swatch.value));
  return {
    parts: [swatch, ...text.parts],
    show(value) {
      text.show(value);
      swatch.classList.toggle('none', !isColor(value as number));
      if (isColor(value as number)) swatch.value = colorText(value as number);
    },
  };
}

function entityControl(host: ControlHost): Control {
  const text = textControl(host, { format: String, parse: parseNumber });
  const go = element('button', { ariaLabel: `Go to ${host.label}`, title: 'Go to this entity' }, '→');
  return {
    parts: [...text.parts, go],
    show(value) {
      text.show(value);
      go.disabled = value === 0;
      go.onclick = () => host.follow(value as Entity);
    },
  };
}

/** A switch for a boolean. */
export function switchControl({ label, commit }: Pick<ControlHost, 'label' | 'commit'>): Control {
  const box = element('input', { type: 'checkbox', ariaLabel: label });
  box.onchange = () => commit(() => box.checked);
  return { parts: [box], show: (value) => (box.checked = value === true) };
}

function choiceControl(host: ControlHost, names: readonly string[]): Control {
  const menu = element('select', { ariaLabel: host.label }, ...names.map((name) => new Option(name, name)));
  menu.onchange = () => host.commit(() => menu.value);
  return {
    parts: [menu],
    show(value) {
      if (menu.value !== value) menu.value = value as string;
    },
  };
}

function parseJson(text: string): unknown {
  try {
    return parsePlain(text);
  } catch (cause) {
    throw new SyntaxError(`That is not JSON: ${(cause as Error).message}.`, { cause });
  }
}

/** The control for a field of this name and type. */
export function controlFor(name: string, type: FieldType, host: ControlHost): Control {
  if (type === 'bool') return switchControl(host);
  if (type === 'entity') return entityControl(host);
  if (type === 'string') return textControl(host, { tag: 'textarea', format: String, parse: String });
  if ((type === 'i32' || type === 'u32') && COLOR_NAME.test(name)) return colorControl(host);
  if (typeof type === 'string') return numberControl(host, type);
  if (Array.isArray(type)) return choiceControl(host, type);
  const format = (value: unknown): string => stringifyPlain(value) ?? '';
  return textControl(host, { tag: 'textarea', format, parse: parseJson });
}
