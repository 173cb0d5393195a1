/** The element of the page with this id, which must be of this class. */
export function element<T extends HTMLElement>(id: string, Class: new () => T): T {
  const found = document.getElementById(id);
  if (found instanceof Class) return found;
  throw new Error(`The page has no ${Class.name} with the id "${id}".`);
}

/** Puts text in an element of the page. */
export function show(id: string, text: string): void {
  const target = element(id, HTMLElement);
  if (target.textContent !== text) target.textContent = text;
}

/** Runs an action, and tells the player the text that it returns, or why it failed. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    const result = await action();
    show('message', typeof result === 'string' ? result : '');
  } catch (error) {
    show('message', error instanceof Error ? error.message : String(error));
  }
}

/** Gives a button its action. It then lets go of the focus, so that Space fires and does not press it again. */
export function onPress(id: string, signal: AbortSignal, action: () => unknown): void {
  const button = element(id, HTMLButtonElement);
  const press = (): void => {
    button.blur();
    attempt(action);
  };
  button.addEventListener('click', press, { signal });
}
