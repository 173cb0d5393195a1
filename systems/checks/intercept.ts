type Method = (...args: never[]) => unknown;

/**
 * Calls `before` ahead of each call of one object's method, with the same arguments. Returns a function that undoes
 * this. Watching from outside like this is what keeps the checks out of a game that does not use them.
 */
export function intercept<Name extends string, Target extends Record<Name, Method>>(
  target: Target,
  name: Name,
  before: (...args: Parameters<Target[Name]>) => void,
): () => void {
  const method = target[name];
  const wasOwn = Object.hasOwn(target, name);
  const watched = (...args: Parameters<Target[Name]>): unknown => {
    before(...args);
    return method.apply(target, args);
  };
  Object.defineProperty(target, name, {
    value: watched,
    configurable: true,
    writable: true,
    enumerable: wasOwn,
  });
  return () => void (wasOwn ? Reflect.set(target, name, method) : Reflect.deleteProperty(target, name));
}
