import { PNG } from 'pngjs';

export const pngOf = (dataUrl: string): Buffer => Buffer.from(dataUrl.split(',')[1], 'base64');

function meanDistance(data: Uint8Array, otherAt: (index: number) => number): number {
  let sum = 0;
  for (let at = 0; at < data.length; at++) if (at % 4 < 3) sum += Math.abs(data[at] - otherAt(at));
  return sum / (data.length * 0.75);
}

/** The mean difference in a colour channel, out of 255: between two pictures, and between the first and its commonest colour. */
export function pictureDistance(expected: string, actual: string): { distance: number; ink: number } {
  const [first, second] = [expected, actual].map((url) => PNG.sync.read(pngOf(url)));
  const counts = new Map<number, number>();
  for (let at = 0; at < first.data.length; at += 4)
    counts.set(first.data.readUInt32LE(at), (counts.get(first.data.readUInt32LE(at)) ?? 0) + 1);
  const [commonest] = [...counts].reduce((most, each) => (each[1] > most[1] ? each : most));
  const isSameSize = first.width === second.width && first.height === second.height;
  return {
    distance: isSameSize ? meanDistance(first.data, (at) => second.data[at]) : Infinity,
    ink: meanDistance(first.data, (at) => (commonest >>> (8 * (at % 4))) & 255),
  };
}
