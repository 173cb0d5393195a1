import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import type { Files } from './project.ts';
import { tokenClasses } from './token-classes.ts';

function languageOf(path: string): Extension {
  if (/\.(ts|json)$/.test(path)) return javascript({ typescript: true });
  return path.endsWith('.css') ? css() : html();
}

/** Edits some files, one at a time. Each keeps its own cursor and history. */
export class Editor {
  readonly #view: EditorView;
  readonly #states = new Map<string, EditorState>();
  readonly #extensions: Extension;
  #files: Files = {};
  #path = '';

  /** Ctrl+Enter and Ctrl+S call `run`. */
  constructor(parent: Element, run: () => void) {
    const keys = ['Mod-Enter', 'Mod-s'].map((key) => ({ key, run: () => run() ?? true }));
    this.#extensions = [
      Prec.highest(keymap.of(keys)),
      basicSetup,
      lintGutter(),
      EditorView.lineWrapping,
      syntaxHighlighting(tokenClasses),
      EditorView.theme({}, { dark: true }),
      EditorView.contentAttributes.of({ 'aria-label': 'Source code' }),
    ];
    this.#view = new EditorView({ parent });
  }

  /** The files as they now are. */
  get files(): Files {
    const states = new Map([...this.#states, [this.#path, this.#view.state]]);
    return {
      ...this.#files,
      ...Object.fromEntries([...states].map(([path, { doc }]) => [path, doc.toString()])),
    };
  }

  /** Starts afresh on these files. */
  load(files: Files, path: string): void {
    this.#files = files;
    this.#states.clear();
    this.#path = '';
    this.open(path);
  }

  open(path: string): void {
    if (this.#path) this.#states.set(this.#path, this.#view.state);
    this.#path = path;
    const extensions = [this.#extensions, languageOf(path)];
    this.#view.setState(this.#states.get(path) ?? EditorState.create({ doc: this.#files[path], extensions }));
  }

  /** Underlines a line of the open file, and scrolls to it. */
  mark(line: number, message: string): void {
    const { state } = this.#view;
    const { from, to, text } = state.doc.line(Math.min(Math.max(Math.floor(line), 1), state.doc.lines));
    const diagnostic = {
      from: from + Math.max(0, text.search(/\S/)),
      to,
      message,
      severity: 'error',
    } as const;
    this.#view.dispatch(setDiagnostics(state, [diagnostic]), {
      effects: EditorView.scrollIntoView(from, { y: 'nearest', yMargin: 60 }),
    });
  }

  clearMarks(): void {
    for (const [path, state] of this.#states)
      this.#states.set(path, state.update(setDiagnostics(state, [])).state);
    this.#view.dispatch(setDiagnostics(this.#view.state, []));
  }
}
