const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

/** The ways in which editors and shells save text, with the name that an XML declaration would give the encoding. */
export const SAVED_FORMS = {
  'plain UTF-8': { encoding: 'UTF-8', save: (text: string) => Buffer.from(text) },
  'a BOM': { encoding: 'UTF-8', save: (text: string) => Buffer.from(`\uFEFF${text}`) },
  CRLF: { encoding: 'UTF-8', save: (text: string) => Buffer.from(crlf(text)) },
  'UTF-16 and CRLF': { encoding: 'UTF-16', save: (text: string) => utf16(`\uFEFF${crlf(text)}`) },
  'big-endian UTF-16': { encoding: 'UTF-16', save: (text: string) => utf16(`\uFEFF${text}`).swap16() },
};
