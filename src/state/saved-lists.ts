import { MAX_SLOTS } from '../world/entities/entity.ts';
import { SlotSet } from '../world/entities/slot-set.ts';
import { checkIntact } from './save-error.ts';

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

/** The list, once each item is known to be a whole number from 0 to `most`. */
export function wholeNumbers(list: unknown, most: number, part: string): ArrayLike<number> {
  checkIntact(isList(list), part);
  const numbers = list as ArrayLike<number>;
  for (let row = 0; row < numbers.length; row++) {
    checkIntact(Number.isInteger(numbers[row]) && numbers[row] >= 0 && numbers[row] <= most, part);
  }
  return numbers;
}

/** The set that an ascending list of slots describes. */
export function slotSet(list: unknown, isAllowed: (slot: number) => boolean, part: string): SlotSet {
  const slots = wholeNumbers(list, MAX_SLOTS - 1, part);
  const set = new SlotSet();
  for (let row = 0; row < slots.length; row++) {
    checkIntact(slots[row] > (row > 0 ? slots[row - 1] : 0) && isAllowed(slots[row]), part);
    set.add(slots[row]);
  }
  return set;
}
