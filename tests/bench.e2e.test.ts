import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseResults } from 'bolide/bench';
import { afterAll, expect, test } from 'vitest';
import { findChromium } from '../scripts/find-chromium.ts';
import site from '../vite.config.ts';
import { repository, ScratchFolder } from './support/scratch-folder.ts';

const TSX = pathToFileURL(join(repository, 'node_modules/tsx/dist/loader.mjs')).href;
const BRIEFLY = ['--runs', '1', '--warm-up', '1', '--frames', '2'];

/** A scene of ten moving dots. `body` may add to `game`, and `more` to the definition. */
const scene = (body, more = '') => `
  import { createRuntime } from 'bolide';
  import { defineBenchmark } from 'bolide/bench';
  import { Circle, Position, Renderable, Velocity } from 'bolide/components';
  import { motion } from 'bolide/motion';
  export default defineBenchmark({
    counts: [10], ${more}
    async create(setting) {
      const game = await createRuntime({ plugins: [motion()] });
      const dots: number[] = Array.from({ length: setting.count }, (_, i) =>
        game.world.spawn(Position({ x: 50 + 30 * i, y: 50 }), Velocity({ x: 1 }), Circle({ radius: 10 })));
      ${body}
      return game;
    },
  });`;

const aliases = site.resolve.alias.map(
  ({ find, replacement }) => `{ find: ${find}, replacement: ${JSON.stringify(replacement)} }`,
);
const project = new ScratchFolder({
  'vite.config.mjs': `export default { resolve: { alias: [${aliases}] } };`,
});
afterAll(() => project.remove());

async function command(script, args) {
  const env = {
    ...process.env,
    TSX_TSCONFIG_PATH: join(repository, 'tsconfig.json'),
    XDG_CACHE_HOME: join(project.path, 'cache'),
    CHROME_PATH: await findChromium(),
  };
  return new Promise((resolve) => {
    const line = ['--import', TSX, join(repository, script), ...args];
    execFile(process.execPath, line, { cwd: project.path, env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

const bench = (...args) => command('cli/main.ts', ['bench', ...args]);
const resultsIn = (name) => parseResults(readFileSync(join(project.path, name)));

test('compare mode passes an unchanged scene and catches a slowed system', async () => {
  // Waiting takes as long on a busy machine as on an idle one, which computing does not.
  const thinking = (ms) =>
    scene(`const cell = new Int32Array(new SharedArrayBuffer(4));
      game.ticker.add({ name: 'think', step() { Atomics.wait(cell, 0, 0, ${ms}); } });`);
  const think = (...args) => bench('think.ts', '--runs', '2', '--warm-up', '2', '--frames', '7', ...args);
  const compare = ['--compare', 'before.json', '--threshold', '100'];

  project.write({ 'think.ts': thinking(5) });
  expect(await think('--json', 'before.json')).toMatchObject({ code: 0 });
  expect(await think(...compare)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('No regression'),
  });

  project.write({ 'think.ts': thinking(50) });
  const slowed = await think(...compare, '--json', 'after.json');
  expect(slowed).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/WORSE:\n.*think at 10.*main thread/),
  });
  const { systems } = resultsIn('after.json').tables[0].rows[0];
  expect(systems.find(({ name }) => name === 'think').ms).toBeGreaterThan(45);
});

test('the default gate catches a stall in every tenth frame, names its system, and traces it', async () => {
  const stalling = (ms) =>
    scene(`const cell = new Int32Array(new SharedArrayBuffer(4));
      game.ticker.add({ name: 'autosave', step({ tick }) { if (tick % 10 === 9) Atomics.wait(cell, 0, 0, ${ms}); } });`);
  const run = (...args) => bench('stall.ts', '--warm-up', '0', '--frames', '40', ...args);
  project.write({ 'stall.ts': stalling(0) });
  expect(await run('--json', 'smooth.json')).toMatchObject({ code: 0 });

  project.write({ 'stall.ts': stalling(50) });
  const { code, stdout } = await run(
    '--compare',
    'smooth.json',
    '--markdown',
    'stall.md',
    '--trace',
    'stall.json',
  );
  expect(stdout).toMatch(/WORSE:\n(.*\n)?.*main thread, p95 .* the slowest frame spent most in autosave\n/);
  expect(stdout).toContain("Regression: 1 row compared in turns with the baseline's build");
  expect(code).toBe(1);
  expect(readFileSync(join(project.path, 'stall.md'), 'utf8')).toContain('Benchmarks: regression');

  const { traceEvents } = JSON.parse(readFileSync(join(project.path, 'stall.json'), 'utf8'));
  const stalls = traceEvents.filter(({ name, dur }) => name === 'autosave' && dur > 49_000);
  const frameOf = ({ ts, dur }) =>
    traceEvents.find((event) => event.name === 'frame' && event.ts <= ts && ts + dur <= event.ts + event.dur);
  expect(stalls.map((stall) => frameOf(stall).args.tick)).toEqual([10, 20, 30, 40]);

  const elsewhere = { ...resultsIn('smooth.json'), tables: [] };
  project.write({ 'elsewhere.json': JSON.stringify(elsewhere) });
  expect(await bench('--from', 'smooth.json', '--compare', 'elsewhere.json')).toMatchObject({
    code: 1,
    stderr: 'bolide: Nothing was compared with "elsewhere.json".\n',
  });
});

const ASTEROIDS = join(repository, 'examples/asteroids/asteroids.bench.ts');
const MATCH = join(repository, 'tests/asteroids/fixtures/match-0.1.0.bolide-replay');

test('a recorded match of Asteroids gives a table and a report for all three engines', async () => {
  const brief = [
    '--runs',
    '1',
    '--warm-up',
    '0',
    '--frames',
    '200',
    '--json',
    'match.json',
    '--html',
    'match.html',
  ];
  const { code, stdout } = await bench(ASTEROIDS, '--replay', MATCH, ...brief);
  expect(stdout).toMatch(/steps played\n +box2d .* 200\n +planck .* 200\n +rapier .* 200\n/);
  expect(code).toBe(0);
  const { rows, behaviour } = resultsIn('match.json').tables[0];
  expect(rows.map(({ facts }) => facts.engine)).toEqual(['box2d', 'planck', 'rapier']);
  const [box2d, planck, rapier] = behaviour.engines.map(({ download }) => download);
  expect(30_000 < planck && planck < box2d && box2d < 300_000 && 300_000 < rapier).toBe(true);
  expect(readFileSync(join(project.path, 'match.html'), 'utf8')).toContain('Greatest distance from box2d');
});

test('a replay of another game is refused before anything is timed or written', async () => {
  project.write({ 'other.ts': scene('') });
  const { code, stdout, stderr } = await bench('other.ts', '--replay', MATCH, '--json', 'never.json');
  expect(stderr).toMatch(/cannot be played in the scene other.* it is from the game "asteroids"/);
  expect([code, stdout, existsSync(join(project.path, 'never.json'))]).toEqual([1, '', false]);
});

test.concurrent('a scene that draws nothing fails its check, and one that draws is measured', async () => {
  project.write({
    'blank.ts': scene(''),
    'dots.ts': scene('for (const dot of dots) game.world.add(dot, Renderable({ fill: 0xffffff }));'),
  });
  const outputs = ['--json', 'out/drawn.json', '--html', 'out/drawn.html'];
  const { code, stderr } = await bench('blank.ts', 'dots.ts', '--browser', ...BRIEFLY, ...outputs);
  expect(stderr).toMatch(/run 2 of 2: dots.*\n.*blank at 10: bolide failed its check\.\n$/);
  expect(code).toBe(1);

  const { tables, environment } = resultsIn('out/drawn.json');
  const [blank, dots] = tables.map(({ rows }) => rows[0]);
  expect(blank.check).toMatchObject({ label: 'pixels lit', value: 0, passed: false });
  expect(dots).toMatchObject({ drawCalls: 1, check: { passed: true } });
  expect(dots.check.value / (10 * Math.PI * 10 ** 2)).toBeCloseTo(1, 1);
  expect(environment).toMatchObject({
    host: expect.stringMatching(/^Chromium \d+/),
    renderer: expect.any(String),
  });
  expect(readFileSync(join(project.path, 'out/drawn.html'), 'utf8')).toContain('dots');
});

test.concurrent('allocation and memory count objects, typed arrays and wasm', async () => {
  const body = `const kept = [];
    if (setting.engine.name === 'greedy') {
      const growing = new ArrayBuffer(0, { maxByteLength: 1e8 });
      growing.resize(1e7);
      kept.push(0, new Uint8Array(1e7), growing, new WebAssembly.Memory({ initial: 153, maximum: 200, shared: true }));
    }
    game.ticker.add({ name: 'litter', step() { if (kept.length) kept[0] = new Float64Array(1250); } });`;
  // As Windows PowerShell saves it.
  const source = `\uFEFF${scene(body, "engines: [{ name: 'frugal' }, { name: 'greedy' }],")}`;
  project.write({ 'Mémoire vive.TS': Buffer.from(source.replaceAll('\n', '\r\n'), 'utf16le') });
  const length = ['--runs', '1', '--warm-up', '300', '--frames', '150'];
  expect(await bench('Mémoire vive.TS', ...length, '--json', 'memory.json')).toMatchObject({ code: 0 });
  const [frugal, greedy] = resultsIn('memory.json').tables[0].rows;
  expect(frugal.allocated).toBeLessThan(2000);
  expect(Math.abs(greedy.allocated - frugal.allocated - 10_000)).toBeLessThan(1000);
  expect(Math.abs(greedy.memory - frugal.memory - 30e6)).toBeLessThan(1e6);
});

test.concurrent('a subject that throws or hangs is reported, and the others keep their results', async () => {
  const body = `if (setting.engine.name === 'throws') throw new Error('out of rocks');
    if (setting.engine.name === 'hangs') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);`;
  project.write({
    'faults.ts': scene(body, "engines: ['throws', 'hangs', 'sound'].map((name) => ({ name })),"),
  });
  expect(await bench('faults.ts', ...BRIEFLY, '--timeout', '6', '--json', 'faults.json')).toMatchObject({
    code: 1,
  });
  expect(resultsIn('faults.json').tables[0]).toMatchObject({
    rows: [{ subject: 'sound', check: { label: 'entities moved', value: 10, passed: true } }],
    failures: [
      { subject: 'throws', message: 'out of rocks' },
      { subject: 'hangs', message: expect.stringContaining('did not end within 6 s') },
    ],
  });
});

test('the culling scene passes its check with few sprites', async () => {
  const filters = ['--scene', 'culling', '--count', '1000'];
  expect(await command('benchmarks/cli.ts', [...filters, ...BRIEFLY])).toMatchObject({ code: 0 });
});

test('the suite runs Bolide beside a peer from a production build, and their checks agree', async () => {
  const filters = ['--scene', 'polygons', '--subject', 'bolide,pixi-particles', '--count', '200'];
  expect(await command('benchmarks/cli.ts', [...filters, ...BRIEFLY])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/pixels lit\n +bolide .*\n +pixi-particles /),
  });
});
