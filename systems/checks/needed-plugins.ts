import type { Runtime } from '../../src/index.ts';

/** By plugin, the built-in components, resources and events that do nothing without it. */
const SIMULATED = {
  physics: 'Body OneWay Projectile DistanceJoint RevoluteJoint PrismaticJoint WeldJoint WheelJoint',
  characters: 'Character',
  fields: 'ForceField',
  hierarchy: 'Parent',
  timers: 'Timer Lifetime',
  tweens: 'Tweens',
  scenes: 'SceneStack',
  origin: 'BolideOriginRequest',
};

/** The same for what is only seen. A game that draws nothing may hold these: that is how it runs headless. */
const COSMETIC = {
  tilemaps: 'Tilemap',
  display: 'Text BitmapText PixiObject',
  svg: 'Svg',
  particles: 'Emitter Burst',
  lines: 'Line Trail',
  pointer: 'Pickable',
  tweens: 'CosmeticTweens RealTimeTweens',
};

const byName = (table: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(Object.entries(table).flatMap(([plugin, names]) => names.split(' ').map((name) => [name, plugin])));

const [simulated, cosmetic] = [byName(SIMULATED), byName(COSMETIC)];

/** Whether the game's rules run elsewhere, as on a client that only shows what its host sends. */
const isMirror = (plugins: readonly { name: string; options?: object }[]): boolean =>
  plugins.some(
    ({ name, options }) => name === 'controller' && options !== undefined && 'transport' in options,
  );

/** Whether a built-in component, resource or event does nothing without some plugin. */
export const needsPlugin = (name: string): boolean => simulated.has(name) || cosmetic.has(name);

/** Says which plugins a game lacks. */
export class NeededPlugins {
  readonly #game: Runtime;
  readonly #installed: () => readonly { name: string; options?: object }[];

  constructor(game: Runtime, installed: () => readonly { name: string; options?: object }[]) {
    this.#game = game;
    this.#installed = installed;
  }

  get runsRules(): boolean {
    return !isMirror(this.#installed());
  }

  has(plugin: string): boolean {
    return plugin in this.#game;
  }

  /** The end of a warning about something built in, if the game lacks the plugin that gives it meaning. */
  adviceFor(name: string): string | undefined {
    const plugin = simulated.get(name) ?? cosmetic.get(name);
    if (!plugin || this.has(plugin)) return undefined;
    if (simulated.has(name) ? !this.runsRules : !this.has('render')) return undefined;
    return `which does nothing without its plugin; add ${plugin}() from 'bolide/${plugin}' to plugins.`;
  }
}
