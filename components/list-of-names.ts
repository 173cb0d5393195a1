/** The rule for a field that lists layers or filters. */
export const listOfNames = (names: unknown): true | string =>
  (Array.isArray(names) && names.every((name) => typeof name === 'string')) ||
  "give a list of names: ['a', 'b']";
