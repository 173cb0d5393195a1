import { Assets, type ResolvedAsset, Resolver } from 'pixi.js';
import type { AssetsOptions } from './assets-api.ts';
import type { Source } from './manifest.ts';

/** Picks the source that suits this browser. */
export type SourceChooser = (sources: readonly Source[]) => Source;

/** Asks Pixi which formats the browser reads, and returns a chooser that runs Pixi's resolver. */
export async function createSourceChooser(prefer: AssetsOptions['prefer'] = {}): Promise<SourceChooser> {
  const wanted = [prefer.resolution ?? (globalThis.devicePixelRatio || 1)].flat();
  if (wanted.length === 0 || !wanted.every((resolution) => resolution > 0)) {
    throw new RangeError(`assets() prefer.resolution is ${prefer.resolution}; it must be above 0.`);
  }
  let format = [prefer.format ?? []].flat().map((name) => name.toLowerCase());
  for (const detection of Assets.detections) {
    format = await ((await detection.test()) ? detection.add(format) : detection.remove(format));
  }
  // Pixi knows no sound formats, and of those that AssetPack writes only this one plays everywhere.
  format.push('mp3');

  return (sources) => {
    if (sources.length === 1) return sources[0];
    const described = sources.map((source, index) => ({ ...describe(source.src), ...source, index }));
    // Failing an exact match: the least that is sharp enough, and then the sharpest there is.
    const offered = described.map((source) => source.resolution ?? 1).sort((a, b) => a - b);
    const sharp = offered.filter((resolution) => resolution >= wanted[0]);
    const resolver = new Resolver();
    resolver.prefer({ params: { format, resolution: [...wanted, ...sharp, ...offered.reverse()] } });
    // Pixi would give every source the format of the last one that names its own, so it gets them ready parsed.
    resolver.parsers.push({ test: () => true, parse: (index) => described[Number(index)] });
    resolver.add({ alias: 'asset', src: sources.map((_, index) => String(index)) });
    const chosen: ResolvedAsset & { index?: number } = resolver.resolve('asset');
    return sources[chosen.index ?? 0];
  };
}

/** The format and resolution in a file's name. Pixi's parsers miss them in upper case or before a query. */
function describe(src: string): { format?: string; resolution?: number } {
  const path = src.toLowerCase().split(/[?#]/)[0];
  const parsed = Assets.resolver.parsers.find((parser) => parser.test(path))?.parse(path);
  return { format: parsed?.format ?? path.split('.').pop(), resolution: parsed?.resolution };
}
