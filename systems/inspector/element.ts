type Tag = keyof HTMLElementTagNameMap;

/** Makes an element with these properties. A string among the children is text, never markup. */
export function element<T extends Tag>(
  tag: T,
  properties: Partial<HTMLElementTagNameMap[T]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[T] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Leaves equal text alone, so that a selection in it lasts. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** A part of the panel. `refresh` is called a few times a second while it shows. */
export interface Widget {
  readonly root: HTMLElement;
  refresh(): void;
}

/** Keeps a widget for each of some items in `root`, in their order. A widget that stays keeps its focus and its text. */
export function widgetList<Item>(
  root: HTMLElement,
  items: () => readonly Item[],
  make: (item: Item) => Widget,
): Widget {
  const widgets = new Map<Item, Widget>();
  return {
    root,
    refresh() {
      const wanted = new Set(items());
      for (const [item, widget] of widgets) {
        if (wanted.has(item)) continue;
        widgets.delete(item);
        widget.root.remove();
      }
      let next = root.firstChild;
      for (const item of wanted) {
        const widget = widgets.get(item) ?? make(item);
        widgets.set(item, widget);
        if (widget.root === next) next = next.nextSibling;
        else root.insertBefore(widget.root, next);
        widget.refresh();
      }
    },
  };
}

/** The text to show for something thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
