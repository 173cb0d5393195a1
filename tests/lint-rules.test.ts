import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { importCycles } from '../scripts/import-cycles.ts';
import { brokenImportRules } from '../scripts/import-rules.ts';
import { inexactPowers } from '../scripts/inexact-powers.ts';
import { repository, ScratchFolder } from './support/scratch-folder.ts';

describe('the import rules', () => {
  test.each([
    ['src/a.ts', '../components/index.ts', 'one way'],
    ['components/a.ts', '../systems/motion/index.ts', 'one way'],
    ['systems/motion/a.ts', '../../examples/a.ts', 'one way'],
    ['src/a.ts', 'bolide/motion', 'relative paths'],
    ['systems/motion/a.ts', '../../src/world/world.ts', 'index.ts'],
    ['src/state/a.ts', '../runtime/runtime.ts', 'in the kernel'],
    ['systems/particles/a.ts', '../render/data-texture.ts', 'for-plugins.ts'],
    ['systems/particles/a.ts', '../render/quads/index.ts', 'for-plugins.ts'],
    ['src/a.ts', 'pixi.js', 'Pixi'],
    ['systems/physics/a.ts', 'pixi.js/math-extras', 'Pixi'],
    ['benchmarks/scenes/a/bolide.subject.ts', 'pixi.js', 'Pixi'],
    ['src/a.ts', 'planck', 'adapter'],
    ['systems/physics/box2d/a.ts', 'planck', 'adapter'],
    ['systems/physics/a.ts', './box2d/index.ts', 'adapter'],
    ['systems/physics/a.ts', '@dimforge/rapier2d-deterministic-compat', 'adapter'],
    ['systems/physics/rapier/a.ts', '../engine/engine.ts', 'the Rapier adapter'],
    ['systems/physics/rapier/a.ts', '../../../src/for-plugins.ts', 'the Rapier adapter'],
    ['systems/net/host/a.ts', 'node:http', 'only the server'],
    ['systems/net/websocket/a.ts', '@colyseus/core', 'only the server'],
    ['systems/net/a.ts', './websocket/index.ts', 'only the server'],
    ['examples/a/main.ts', '../../src/index.ts', 'public paths'],
    ['src/world/a.ts', 'bitecs', 'only bolide/bitecs'],
    ['benchmarks/scenes/a.ts', 'bolide/render/shaders', 'public paths'],
    ['examples/a/sim/a.ts', 'bolide/render', 'without a view'],
    ['examples/a/sim/a.ts', '../view/a.ts', 'without a view'],
  ])('stop %s from importing %s', (file, specifier, reason) => {
    for (const source of [
      `import '${specifier}';`,
      `export * from '${specifier}';`,
      `import('${specifier}');`,
    ]) {
      expect(brokenImportRules(file, source)).toEqual([expect.stringContaining(reason)]);
    }
  });

  test.each([
    ['systems/render/a.ts', 'pixi.js'],
    ['systems/particles/a.ts', '../render/index.ts'],
    ['src/runtime/a.ts', '../state/keeper.ts'],
    ['systems/physics/planck/a.ts', 'planck'],
    ['systems/physics/rapier/a.ts', '../adapter/index.ts'],
    ['systems/motion/a.ts', '../../src/index.ts'],
    ['examples/a/main.ts', 'bolide/physics/box2d'],
    ['examples/a/sim/a.ts', './systems/a.ts'],
    ['benchmarks/scenes/a/pixi-graphics.subject.ts', 'pixi.js'],
  ])('let %s import %s', (file, specifier) => {
    expect(brokenImportRules(file, `import '${specifier}';`)).toEqual([]);
  });

  test('find a cycle that is made of types, and none where two paths only meet', () => {
    const sources = new Map([
      ['src/a.ts', "import './b.ts'; import './c.ts';"],
      ['src/b.ts', "export type { C } from './c.ts';"],
      ['src/c.ts', ''],
    ]);
    expect(importCycles(sources)).toEqual([]);
    sources.set('src/c.ts', "import type { B } from './b.ts';");
    expect(importCycles(sources)).toEqual([expect.stringMatching(/^src.b.ts -> src.c.ts -> src.b.ts is/)]);
  });

  test('fail the lint command, naming the file and line', () => {
    const folder = new ScratchFolder({ 'src/a.ts': "\nimport 'pixi.js'; import './a.ts'; a ** b;" });
    const command = [
      join(repository, 'node_modules/tsx/dist/cli.mjs'),
      join(repository, 'scripts/check-imports.ts'),
    ];
    const { status, stderr } = spawnSync(process.execPath, command, { cwd: folder.path, encoding: 'utf8' });
    folder.remove();
    expect([status, stderr]).toEqual([1, expect.stringContaining("src/a.ts:2 imports 'pixi.js'")]);
    expect(stderr).toContain('src/a.ts -> src/a.ts is an import cycle');
    expect(stderr).toContain('src/a.ts:2 uses **');
  });
});

describe('the ** operator', () => {
  test.each(['a ** 2', '2 ** 0.5', '2 ** a', '10 ** 3', 'f(() => (a.b **= 3))'])(
    'is refused in %s',
    (code) => {
      for (const file of ['src/a.ts', 'systems/physics/a.ts', 'examples/a/sim/a.ts']) {
        expect(inexactPowers(file, `\n${code};`)).toEqual([expect.stringContaining(`${file}:2 uses **`)]);
      }
    },
  );

  test('is accepted for a whole power of two, in a comment, and in a view', () => {
    expect(inexactPowers('src/a.ts', '/** a ** b */ a / 2 ** 32;')).toEqual([]);
    expect(inexactPowers('examples/a/view/a.ts', 'a ** b;')).toEqual([]);
  });
});

describe('Biome', () => {
  const inexact = ['sin', 'cos', 'tan', 'atan2', 'pow', 'exp', 'hypot', 'random'];
  const simulation = ['src', 'components', 'systems/motion', 'systems/physics/planck', 'examples/a/sim'];
  const refused = [
    ...inexact.map((name) => [
      `src/${name}.ts`,
      `export const a = Math.${name}();`,
      'noJsRestrictedProperties',
    ]),
    ...simulation.map((path) => [`${path}/a.ts`, 'export const { sin } = Math;', 'noJsRestrictedProperties']),
    ['src/clock.ts', 'export const a = Date.now();', 'noRestrictedGlobals'],
    ['src/page.ts', 'export const a = document.body;', 'noRestrictedGlobals'],
    ['src/egg.ts', "import './hen.ts';", 'noImportCycles'],
    ['src/hen.ts', "import './egg.ts';", 'noImportCycles'],
  ];
  const allowed = [
    ['src/root.ts', 'export const a = Math.sqrt(Math.PI);'],
    ['src/a.test.ts', 'Math.sin(Date.now());'],
    ['examples/a/view/a.ts', 'export const a = Math.sin(window.innerWidth);'],
  ];
  let folder: ScratchFolder;
  let report: string[];
  const complaints = (file: string) =>
    report.filter((line) => line.replaceAll('\\', '/').includes(`${file},`));

  beforeAll(() => {
    folder = new ScratchFolder({
      ...Object.fromEntries([...refused, ...allowed]),
      'biome.json': readFileSync(join(repository, 'biome.json'), 'utf8'),
      '.gitignore': 'node_modules',
    });
    const biome = join(repository, 'node_modules/@biomejs/biome/bin/biome');
    const command = [biome, 'lint', '--reporter=github', '--max-diagnostics=none'];
    report = spawnSync(process.execPath, command, { cwd: folder.path, encoding: 'utf8' }).stdout.split('\n');
  });
  afterAll(() => folder.remove());

  test.each(refused)('refuses %s: %s', (file, _, rule) => {
    expect(complaints(file)).toContainEqual(expect.stringContaining(rule));
  });

  test.each(allowed)('accepts %s: %s', (file) => {
    expect(complaints(file)).toEqual([]);
  });
});
