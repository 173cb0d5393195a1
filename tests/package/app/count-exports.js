// Imports each path on the command line, with Pixi out of reach, and prints how many names it exports.
import { register } from 'node:module';

register('./refuse-pixi.js', import.meta.url);

const count = async (path) => [path, Object.keys(await import(path)).length];
console.log(JSON.stringify(await Promise.all(process.argv.slice(2).map(count))));
