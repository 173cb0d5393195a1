import { entryPoints } from './entry-points.ts';
import { type Import, importsOf, isRelative } from './imports-of.ts';

const LAYERS = ['src', 'components', 'systems'];
/** The plugins that may import Pixi. */
export const PRESENTATION: RegExp =
  /^systems\/(render|assets|display|svg|pointer|particles|lines|inspector|physics-overlay|tilemaps\/drawing)\//;
/** Code that must run with no screen. */
export const SIMULATION: RegExp =
  /^(src|components|systems\/(bitecs|characters|fracture|fields|motion|physics|wrap|hierarchy|origin|replay|timers|tweens|scenes|tilemaps\/(colliders|world))|(examples|cli\/template)\/[^/]+\/sim)\//;
/** Code written as a user would write it: the examples, and Bolide's side of each benchmark. */
const USER_CODE = /^examples\/|^benchmarks\/.*\/bolide[^/]*$/;
/** The part of an example that may mix in Pixi objects of its own. */
const EXAMPLE_VIEW = /^examples\/[^/]+\/(?!sim\/)/;
/** The files through which other plugins may use a plugin. */
const DOOR = /^systems\/[^/]+\/(index|for-plugins[^/]*)\.ts$/;
/** Each folder of the kernel may import those before it. */
const KERNEL = ['maths', 'world', 'ticker', 'state', 'runtime'];
const ADAPTERS = new Map([
  ['planck', 'systems/physics/planck/'],
  ['box2d3-wasm', 'systems/physics/box2d/'],
  ['@dimforge', 'systems/physics/rapier/'],
]);
/** What an adapter outside the package could import, and Rapier's own files. */
const FOR_RAPIER = /^(systems\/physics\/(rapier\/|(adapter\/)?index\.ts$)|src\/index\.ts$|@dimforge$)/;

const layer = (path: string): number => LAYERS.indexOf(path.split('/')[0]);
const floor = (path: string): number => KERNEL.findIndex((folder) => path.startsWith(`src/${folder}/`));
const pluginOf = (path: string): string | undefined => /^systems\/([^/]+)\//.exec(path)?.[1];
const isPeer = (path: string): boolean => path.startsWith('benchmarks/') && !USER_CODE.test(path);

/** Each rule's message, and the test for an import that breaks it. */
const RULES: Record<string, (edge: Import) => boolean> = {
  'imports run one way: examples, benchmarks -> systems -> components -> src': ({ from, to, specifier }) =>
    layer(from) >= 0 && isRelative(specifier) && (layer(to) < 0 || layer(to) > layer(from)),

  'in the kernel, imports run runtime -> state -> ticker -> world -> maths': ({ from, to }) =>
    floor(from) >= 0 && floor(to) > floor(from),

  'the package imports itself by relative paths': ({ from, specifier }) =>
    layer(from) >= 0 && entryPoints.has(specifier),

  'a plugin reaches the kernel and the components through an index.ts or for-plugins.ts': ({ from, to }) =>
    from.startsWith('systems/') && /^(src|components)\//.test(to) && !/\/(index|for-plugins)\.ts$/.test(to),

  'a plugin reaches another through its index.ts or for-plugins.ts': ({ from, to }) =>
    from.startsWith('systems/') &&
    to.startsWith('systems/') &&
    pluginOf(from) !== pluginOf(to) &&
    !DOOR.test(to),

  'examples and benchmarks use the public paths that package.json exports': ({ from, to, specifier }) =>
    /^(examples|benchmarks)\//.test(from) && (isRelative(specifier) ? layer(to) >= 0 : to === 'bolide'),

  'in the package, only bolide/bitecs imports bitecs': ({ from, to }) =>
    to === 'bitecs' && layer(from) >= 0 && !from.startsWith('systems/bitecs/'),

  'only presentation plugins import Pixi': ({ from, to }) =>
    to === 'pixi.js' && !isPeer(from) && !PRESENTATION.test(from) && !EXAMPLE_VIEW.test(from),

  'only an adapter imports its engine': ({ from, to }) =>
    !isPeer(from) &&
    [...ADAPTERS].some(
      ([engine, adapter]) =>
        !from.startsWith(adapter) && (to === engine || (layer(from) >= 0 && to.startsWith(adapter))),
    ),

  'the Rapier adapter uses only bolide, bolide/physics and bolide/physics/adapter': ({ from, to }) =>
    from.startsWith('systems/physics/rapier/') && !FOR_RAPIER.test(to),

  'only the server imports Colyseus or Node, and only the WebSocket transport colyseus.js': ({ from, to }) =>
    from.startsWith('systems/net/') &&
    !from.startsWith('systems/net/server/') &&
    (/^(@colyseus$|node:|systems\/net\/server\/)/.test(to) ||
      (/^(colyseus\.js$|systems\/net\/websocket\/)/.test(to) && !from.startsWith('systems/net/websocket/'))),

  'simulation code runs without a view': ({ from, to }) =>
    SIMULATION.test(from) && (PRESENTATION.test(to) || /^(examples|cli\/template)\/[^/]+\/view\//.test(to)),
};

/** A message for each import in `source` that breaks a rule. `file` is its path in the repository. */
export function brokenImportRules(file: string, source: string): string[] {
  return importsOf(file, source).flatMap((edge) =>
    Object.entries(RULES)
      .filter(([, isBroken]) => isBroken(edge))
      .map(([rule]) => `${file}:${edge.line} imports '${edge.specifier}', but ${rule}.`),
  );
}
