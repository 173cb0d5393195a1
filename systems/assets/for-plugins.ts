// What the package's other plugins need from assets. Not public.

export { type Timing, timings } from './parsers/atlas/timing.ts';
export { svgSize } from './parsers/svg-size.ts';
export { parseXml } from './parsers/xml.ts';
export { qualifiedReadings } from './qualified-name.ts';
export { sampledRange, stopSmoothing } from './sampling.ts';
