// A component's part of a snapshot is one flat list of rows. A row is a slot, a mask, and then a value for each
// field whose bit is set in the mask, in the order of the fields. A rounded field is sent as a whole number of
// units more than it was; on an entity that has just gained the component, more than 0.

/** The mask of a row which says that the entity has lost the component. */
export const REMOVED = -1;

/** Keeps the difference of two counts exact. */
const MOST_UNITS = 2 ** 51;

/** A value as a whole number of units. */
export const toUnits = (value: number, unit: number): number =>
  Math.max(-MOST_UNITS, Math.min(MOST_UNITS, Math.round(value / unit))) || 0;
