/**
 * `{ x: value, y: value }`, built without that literal. V8 gives all such literals one layout, and once any of them
 * holds something other than a number, it boxes the numbers of all. That doubles the time of a Planck step.
 */
export const perAxis = <const T>(value: T): { readonly x: T; readonly y: T } =>
  Object.assign({}, { x: value }, { y: value });
