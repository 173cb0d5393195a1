/** The most characters (Unicode code points) in the name of a save. */
export const MAX_SAVE_NAME_LENGTH = 100;

/** Line breaks, other control characters, and halves of surrogate pairs, which no URL or file can carry. */
const NOT_TEXT = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;

/** A name as it is stored. It is trimmed and composed, so that "é" finds its save however it was typed. */
export function saveName(given: string): string {
  if (typeof given !== 'string') {
    throw new TypeError(`The name of a save is of type ${typeof given}; pass text, such as "quick".`);
  }
  const name = given.trim().normalize('NFC');
  if (name === '') throw new RangeError('The name of a save is empty; give it at least one character.');
  // A code point takes at most two units, so a huge text is refused without being split up.
  if (name.length > 2 * MAX_SAVE_NAME_LENGTH || [...name].length > MAX_SAVE_NAME_LENGTH) {
    throw new RangeError(`The name of a save is too long; use at most ${MAX_SAVE_NAME_LENGTH} characters.`);
  }
  if (NOT_TEXT.test(name)) {
    throw new RangeError(
      `The name ${JSON.stringify(name)} has a control character or a broken one; use one line of ordinary text.`,
    );
  }
  return name;
}
