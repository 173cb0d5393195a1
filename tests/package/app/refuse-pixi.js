/** A Node module hook that fails the process when anything imports Pixi. */
export function resolve(specifier, context, next) {
  if (specifier.startsWith('pixi.js')) throw new Error(`${context.parentURL} loaded Pixi.`);
  return next(specifier, context);
}
