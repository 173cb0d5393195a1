import { htmlLanguage } from '@codemirror/lang-html';
import { javascriptLanguage, tsxLanguage, typescriptLanguage } from '@codemirror/lang-javascript';
import { highlightCode } from '@lezer/highlight';
import { tokenClasses } from '../playground/token-classes.ts';
import { escapeHtml } from './layout.ts';

const LANGUAGES = new Map([
  ['ts', typescriptLanguage],
  ['tsx', tsxLanguage],
  ['js', javascriptLanguage],
  ['json', javascriptLanguage.configure({ top: 'SingleExpression' })],
  ['html', htmlLanguage],
]);

/** A block of code as HTML, coloured as the editor colours it. */
export function highlight(code: string, language: string): string {
  const parser = LANGUAGES.get(language)?.parser;
  if (!parser) return escapeHtml(code);
  let html = '';
  const addText = (text: string, classes: string): void => {
    html += classes ? `<span class="${classes}">${escapeHtml(text)}</span>` : escapeHtml(text);
  };
  highlightCode(code, parser.parse(code), tokenClasses, addText, () => addText('\n', ''));
  return html;
}
