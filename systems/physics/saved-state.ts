import type { Entity } from '../../src/index.ts';
import type { KinematicState } from './bodies/kinematic-moves.ts';
import type { KeptContact } from './contacts/contacts.ts';

/** All that a new simulation needs from the one before, beyond components and resources. */
export interface SavedState {
  /** The contacts that have begun and not ended. */
  readonly contacts: readonly KeptContact[];
  /** The bodies that are to wake in the next step, along with whatever sleeps on them. */
  readonly toWake: readonly Entity[];
  readonly kinematic: KinematicState;
}

/** The state as a save holds it. Version 1 of the format calls `toWake` "stirred". */
interface Written {
  readonly contacts: readonly KeptContact[];
  readonly stirred: readonly Entity[];
  /** Left out when it holds nothing. */
  readonly kinematic?: Partial<KinematicState>;
}

/** The state as plain data for a save. */
export function writeSavedState({ contacts, toWake, kinematic }: SavedState): Written {
  const isEmpty = Object.values(kinematic).every(({ length }) => length === 0);
  return { contacts, stirred: toWake, ...(isEmpty ? {} : { kinematic }) };
}

const isEntity = (value: unknown): value is Entity => Number.isSafeInteger(value) && (value as number) > 0;

const listOf = <T>(value: readonly T[] | undefined): readonly T[] => (Array.isArray(value) ? value : []);

const entitiesOf = (value: readonly Entity[] | undefined): Entity[] => listOf(value).filter(isEntity);

const isCoordinate = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= 1e9;

/** What fits of the state that comes from a save. */
export function readSavedState(saved: unknown): SavedState {
  const { contacts, stirred, kinematic } = (saved ?? {}) as Partial<Written>;
  return {
    contacts: listOf(contacts)
      .filter((contact) => isEntity(contact?.a) && isEntity(contact.b) && typeof contact.sensor === 'boolean')
      .map(({ a, b, sensor, sensors }) => ({
        ...{ a, b, sensor },
        sensors: [a, b].filter((entity) => listOf(sensors).includes(entity)),
      })),
    toWake: entitiesOf(stirred),
    kinematic: {
      tweened: entitiesOf(kinematic?.tweened),
      written: entitiesOf(kinematic?.written),
      jumped: entitiesOf(kinematic?.jumped),
      jumpedBefore: entitiesOf(kinematic?.jumpedBefore),
      starts: listOf(kinematic?.starts)
        .filter((start) => isEntity(start?.entity) && [start.x, start.y, start.angle].every(isCoordinate))
        .map(({ entity, x, y, angle }) => ({ entity, x, y, angle })),
    },
  };
}
