const NOT_UTF8 = 'Save it as UTF-8.';

/**
 * The text of a file in UTF-8, UTF-16 or the encoding that its XML declaration names, without a byte-order mark
 * and with `\n` for every line ending. Anything else would be a guess, so it throws; `name` opens that message.
 */
export function decodeText(file: Uint8Array | ArrayBuffer, name = 'The file'): string {
  const bytes = ArrayBuffer.isView(file) ? file : new Uint8Array(file);
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new Error(`${name} is in UTF-32, or is not text. ${NOT_UTF8}`);
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new Error(`${name} declares the unknown encoding "${encoding}". ${NOT_UTF8}`);
  }
  try {
    return decoder
      .decode(bytes)
      .replace(/^\uFEFF+/, '')
      .replace(/\r\n?/g, '\n');
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split(/\r\n?|\n/).length;
    throw new Error(
      `${name} is not valid ${encoding.toUpperCase()} on line ${line}: it is in a legacy code page, damaged, ` +
        `or not text. ${NOT_UTF8}`,
    );
  }
}

function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32';
  // Without a mark, UTF-16 shows in the zero half of an opening ASCII character.
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  const opening = String.fromCharCode(...bytes.subarray(0, 120));
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(opening)?.[1];
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared) ? declared : 'utf-8';
}
