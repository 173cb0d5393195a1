import type { Entity } from '../../src/index.ts';
import type { KeptContact } from './contacts/contacts.ts';

/** All that a new simulation needs from the one before, beyond components and resources. */
export interface SavedState {
  /** The contacts that have begun and not ended. */
  readonly contacts: readonly KeptContact[];
  /** Bodies that the game has disturbed since the last step: they, and what sleeps on them, are due to wake. */
  readonly stirred: readonly Entity[];
}

const isEntity = (value: unknown): value is Entity => Number.isSafeInteger(value) && (value as number) > 0;

const listOf = <T>(value: readonly T[] | undefined): readonly T[] => (Array.isArray(value) ? value : []);

/** What fits of the state that comes from a save. */
export function readSavedState(saved: unknown): SavedState {
  const { contacts, stirred } = (saved ?? {}) as Partial<SavedState>;
  return {
    contacts: listOf(contacts)
      .filter((contact) => isEntity(contact?.a) && isEntity(contact.b) && typeof contact.sensor === 'boolean')
      .map(({ a, b, sensor, sensors }) => ({
        ...{ a, b, sensor },
        sensors: [a, b].filter((entity) => listOf(sensors).includes(entity)),
      })),
    stirred: listOf(stirred).filter(isEntity),
  };
}
