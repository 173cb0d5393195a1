// What a game of one polygon costs until its first picture, beside plain Pixi. Prints a Markdown table.
import { measureStart } from './measure-start.ts';

const RUNS = 15;

const { bolide, pixi } = await measureStart(RUNS);

function row(
  title: string,
  measure: 'gzipped' | 'milliseconds',
  format: (value: number) => string,
  atMost: number,
): string {
  const ratio = bolide[measure] / pixi[measure];
  const verdict = ratio <= atMost ? `${atMost}: met` : `*${atMost}: missed*`;
  return `| ${title} | ${format(bolide[measure])} | ${format(pixi[measure])} | ${ratio.toFixed(2)} | ${verdict} |`;
}

console.log('| One polygon | Bolide | Plain Pixi | Ratio | Target |\n|---|--:|--:|--:|--:|');
console.log(row('Scripts fetched, gzipped', 'gzipped', (bytes) => `${Math.round(bytes / 1000)} KB`, 1.2));
console.log(row('Time to the first picture', 'milliseconds', (time) => `${Math.round(time)} ms`, 1));
