// Small things kept in the browser. Its store may be blocked, full or damaged, and the game must go on.

/** What was remembered under this key, unchecked, or undefined. */
export function recall(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`asteroids: ${key}`) ?? '');
  } catch {
    return undefined;
  }
}

/** Keeps plain data, and tells whether the browser took it. */
export function remember(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(`asteroids: ${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
