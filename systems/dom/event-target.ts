/** An element and its ancestors, innermost first, across shadow roots. */
export function elementPath(element: Element | undefined): Element[] {
  if (!element) return [];
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...elementPath(parent)];
}

/** The element that an event is for. For a key or focus event, `inside` reveals the closed shadow roots around it. */
export function targetOf(event: Event, inside?: Element): Element | undefined {
  const [target] = event.composedPath();
  const roots = new Set(elementPath(inside).map((element) => element.getRootNode()));
  let focused = target instanceof Element ? target : undefined;
  for (const root of [...roots].reverse()) {
    if (root instanceof ShadowRoot && root.host === focused) focused = root.activeElement ?? focused;
  }
  return focused;
}
