import { defineEvent, type Entity } from '../../src/index.ts';

/** What a cut has done. Any of these entities may be dead by the time that it is read. */
export interface Fractured {
  readonly kind: 'slice' | 'shatter' | 'carve';
  /** The entity that was cut. */
  readonly entity: Entity;
  /** What is left, largest first. The first is `entity` itself; the list is empty if nothing is left. */
  readonly pieces: readonly Entity[];
}

/** `slice`, `shatter` or `carve` has changed an entity. A cut that misses emits nothing. */
export const Fractured = defineEvent<Fractured>('Fractured');

/** As `Fractured`, for a `Local` entity: it stays out of saves and the hash. */
export const LocalFractured = defineEvent<Fractured>('LocalFractured', { local: true });
