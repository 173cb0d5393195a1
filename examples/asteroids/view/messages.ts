import { element, show } from './page.ts';

let timeout: ReturnType<typeof setTimeout> | undefined;

const textOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Shows a line over the game, for as long as it takes to read. */
export function tell(text: string): void {
  show('message', text);
  clearTimeout(timeout);
  timeout = setTimeout(() => show('message', ''), 2500 + text.length * 80);
}

/** Runs an action, and tells the player the text that it returns, or why it failed. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    show('message', '');
    const result = await action();
    if (typeof result === 'string') tell(result);
  } catch (error) {
    tell(textOf(error));
  }
}

/** Says why the game did not start, in place of "Loading…". */
export function showFailure(error: unknown): void {
  show('notice', `Asteroids could not start.\n\n${textOf(error)}`);
  element('retry', HTMLElement).hidden = false;
}
