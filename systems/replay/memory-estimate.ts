// Packing shrinks repetition a thousandfold, and reading JSON swells it twentyfold. So a small file can ask for more
// memory than there is, which ends the process. The need is estimated from the bytes, before anything is parsed.

/** The most memory that a replay may need once it is read. A million steps, each with a new command, fit in it. */
export const MAX_MEMORY_BYTES = 320 * 2 ** 20;

/** What V8 takes for an object or a list, and for one more value in either. */
const CONTAINER_BYTES = 64;
const VALUE_BYTES = 16;
/** A load keeps the parsed save, its checked copy, the world's copy and a checkpoint. */
const COPIES_OF_A_SAVE = 4;
/** The 32-bit word at this byte of a save is the length of its JSON, which follows. See docs/save-format.md. */
const SAVE_JSON_LENGTH_AT = 20;

const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE, NEWLINE] = Array.from('"\\,[{\n', (mark) =>
  mark.charCodeAt(0),
);

function memoryOfJson(json: Uint8Array): number {
  let bytes = json.length;
  let isInString = false;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (isInString && byte === BACKSLASH) at++;
    else if (byte === QUOTE) isInString = !isInString;
    else if (byte === NEWLINE) isInString = false;
    else if (isInString) continue;
    else if (byte === COMMA) bytes += VALUE_BYTES;
    else if (byte === BRACE || byte === BRACKET) bytes += CONTAINER_BYTES;
  }
  return bytes;
}

/** The columns of a save are typed arrays, which take no more room than they do in the file. */
function jsonOfSave(save: Uint8Array): Uint8Array {
  const start = SAVE_JSON_LENGTH_AT + 4;
  if (save.length < start) return save;
  const length = new DataView(save.buffer, save.byteOffset).getUint32(SAVE_JSON_LENGTH_AT, true);
  return save.subarray(start, start + length);
}

/** About how many bytes of memory these sections of a replay need once they are read. */
export function estimateMemory(commands: Uint8Array, runs: Uint8Array, save: Uint8Array): number {
  const words = runs.length / 4;
  return memoryOfJson(commands) + words * VALUE_BYTES + memoryOfJson(jsonOfSave(save)) * COPIES_OF_A_SAVE;
}
