import type { Query } from 'bitecs';
import { SlotSet } from '../../src/for-plugins.ts';

/**
 * Gives a new bitecs query a set that lists its ids in ascending order. bitecs's own lists them in an order that
 * depends on history, so a loaded or rolled-back game would have another future.
 *
 * A list is never changed once it is handed out, so nothing disturbs a loop over it.
 */
export function orderBySlot(query: Query): void {
  const isBuffer = ArrayBuffer.isView(query.dense);
  const slots = new SlotSet();
  let listed: Uint32Array | number[] | undefined;
  const list = (): Uint32Array | number[] => {
    const ids = slots.list();
    if (isBuffer) return new Uint32Array(ids.buffer);
    const array = new Array<number>(ids.length);
    for (let index = 0; index < ids.length; index++) array[index] = ids[index];
    return array;
  };
  query.has = (id) => slots.has(id);
  query.add = (id) => {
    if (slots.add(id)) listed = undefined;
  };
  query.remove = (id) => {
    if (slots.delete(id)) listed = undefined;
  };
  Object.defineProperty(query, 'dense', { get: () => (listed ??= list()) });
}
