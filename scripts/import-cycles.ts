import { importsOf } from './imports-of.ts';

/** A message for each ring of files that import each other, if only for types. `sources` holds each file by its path. */
export function importCycles(sources: ReadonlyMap<string, string>): string[] {
  const cycles: string[] = [];
  const finished = new Set<string>();
  const visit = (file: string, trail: readonly string[]): void => {
    const source = sources.get(file);
    if (source === undefined || finished.has(file)) return;
    if (trail.includes(file)) {
      const ring = [...trail.slice(trail.indexOf(file)), file].join(' -> ');
      cycles.push(`${ring} is an import cycle; move what they share to a file of its own.`);
      return;
    }
    for (const to of new Set(importsOf(file, source).map(({ to }) => to))) visit(to, [...trail, file]);
    finished.add(file);
  };
  for (const file of sources.keys()) visit(file, []);
  return cycles;
}
