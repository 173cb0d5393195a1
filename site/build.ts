// Builds the site into site/dist, or into the folder that --out names. Every link in it is relative.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildClient, buildExamples, buildLibrary } from './build/bundles.ts';
import { listExamples } from './build/examples.ts';
import { writeManual } from './build/manual.ts';
import { Output } from './build/output.ts';
import { writeExamplePages } from './build/pages.ts';
import { takePictures } from './build/pictures.ts';

const { values } = parseArgs({ options: { out: { type: 'string' } } });
const folder = values.out
  ? resolve(process.env.INIT_CWD ?? '', values.out)
  : join(import.meta.dirname, 'dist');
if (existsSync(folder) && readdirSync(folder).length > 0 && !existsSync(join(folder, Output.MARKER))) {
  console.error(`${folder} has files that are not an earlier build of the site. Give --out an empty folder.`);
  process.exit(1);
}
rmSync(folder, { recursive: true, force: true });

const output = new Output(folder);
const examples = listExamples();
writeManual(output, examples);
writeExamplePages(output, examples);
await Promise.all([buildExamples(output), buildLibrary(output), buildClient(output)]);
await takePictures(output, examples);
if (output.brokenLinks.length > 0) {
  console.error(`Mend these links, which name no page, heading or file:\n${output.brokenLinks.join('\n')}`);
  process.exitCode = 1;
}
console.log(`The site is in ${folder}. Put it on any static host, under any path.`);
