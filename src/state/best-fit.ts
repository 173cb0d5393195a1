/** What one definition would save. */
export interface Shape {
  readonly keys: readonly string[];
  readonly cosmetic?: boolean;
}

/** Whether a definition has room for all that was saved. */
export const fits = (saved: Shape, defined: Shape): boolean =>
  Boolean(saved.cosmetic) === Boolean(defined.cosmetic) &&
  saved.keys.every((key) => defined.keys.includes(key));

/** Of the definitions that share a name, the first that has just the saved keys, or else all of them, or else the first. */
export function bestFit<Definition>(
  saved: Shape,
  definitions: readonly Definition[],
  shapeOf: (definition: Definition) => Shape,
): Definition | undefined {
  const fitting = definitions.filter((each) => fits(saved, shapeOf(each)));
  return (
    fitting.find((each) => shapeOf(each).keys.length === saved.keys.length) ?? fitting[0] ?? definitions[0]
  );
}
