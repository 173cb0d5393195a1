import { checkRange } from '../../src/plugin-kit/index.ts';

/** `checkRange` for a value that may be left out. */
export function checkOptional(name: string, value: unknown, least: number, most: number): void {
  if (value !== undefined) checkRange(name, value, least, most);
}
