/** Each way to read a name as `file:part`, such as `hero:run`. Either may hold a colon too. */
export function qualifiedReadings(name: string): [file: string, part: string][] {
  if (/^(data|blob):/.test(name)) return [];
  return [...name.matchAll(/:(?!\/\/)/g)].map(({ index }) => [name.slice(0, index), name.slice(index + 1)]);
}
