/** Errors that a helper has collected for a test. One that the test does not read fails it. */
export interface ErrorLog<T> {
  /** Looking at the list in any way counts as reading all that it holds at that moment. */
  readonly errors: T[];
  add(error: T): void;
}

// Test files may load this module afresh, so the list lives where the set-up file finds it too.
const shared = globalThis as { unreadErrors?: Map<object, unknown[]> };
shared.unreadErrors ??= new Map();
const unread = shared.unreadErrors;

export function createErrorLog<T>(): ErrorLog<T> {
  const list: T[] = [];
  return {
    errors: new Proxy(list, {
      get(target, key) {
        unread.delete(list);
        return Reflect.get(target, key);
      },
    }),
    add(error) {
      list.push(error);
      unread.set(list, [...(unread.get(list) ?? []), error]);
    },
  };
}

/** Throws the errors of every log that have not been read, and forgets them. */
export function throwUnreadErrors(): void {
  const errors = [...unread.values()].flat();
  unread.clear();
  if (errors.length === 0) return;
  throw new AggregateError(errors, `The test did not read these errors:\n${errors.join('\n')}`);
}
