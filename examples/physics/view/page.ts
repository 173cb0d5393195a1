/** The element that a selector finds, which the page must have. */
export function element(selector: string, within: ParentNode = document): HTMLElement {
  const found = within.querySelector<HTMLElement>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

/** Shows what went wrong, as text. */
export function showError(error: unknown): void {
  element('#notice').textContent = error instanceof Error ? error.message : String(error);
}
