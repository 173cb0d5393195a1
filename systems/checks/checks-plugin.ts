import { setUpOf, stateOf } from '../../src/for-plugins.ts';
import type { Plugin, PluginContext } from '../../src/index.ts';
import type { ReplayApi } from '../replay/index.ts';
import { spawnListeners } from '../tilemaps/for-plugins.ts';
import { CallCheck } from './call-check.ts';
import { EntityCheck } from './entity-check.ts';
import { intercept } from './intercept.ts';
import { misspeltNames } from './map-check.ts';
import { NeededPlugins } from './needed-plugins.ts';
import { OptionCheck } from './option-check.ts';
import { RecordingCheck } from './recording-check.ts';
import { ResourceCheck } from './resource-check.ts';
import { VelocityCheck } from './velocity-check.ts';
import { Warnings } from './warnings.ts';

/**
 * For development: warns on the console, once each, of mistakes that would otherwise do nothing in silence, such as a
 * component without its plugin or a misspelt option. It only reads, so the game plays the same without it.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { checks } from 'bolide/checks';
 *
 * const game = await createRuntime({ plugins: import.meta.env.DEV ? [checks()] : [] });
 * ```
 */
export function checks(): Plugin<'checks', void> {
  return { name: 'checks', setup: setUp };
}

function setUp({ game, world, findPlugin, keepState, onDestroy }: PluginContext): void {
  const state = stateOf(world);
  const warnings = new Warnings(state);
  const plugins = new NeededPlugins(game, () => setUpOf(game).plugins);
  const replay = (): ReplayApi | undefined => findPlugin<ReplayApi>('replay');
  const options = new OptionCheck(game, state, warnings);
  const calls = new CallCheck(world, state, warnings, plugins);
  const entities = new EntityCheck(world, state, warnings, plugins);
  const velocities = new VelocityCheck(world, state, warnings, plugins);
  const resources = new ResourceCheck(state, warnings);
  const recording = new RecordingCheck(world, state, warnings, () => {
    const api = replay();
    return api?.isRecording === true && !api.playback;
  });
  let watchedReplay: ReplayApi | undefined;

  /** A system has returned, or code outside the systems has handed over to them. */
  const afterCode = (): void => {
    entities.collect();
    calls.forgetSlots();
    if (!warnings.isGameCode) return;
    resources.afterGameCode();
    if (state.phase.kind !== 'step') recording.compare();
  };

  const beforeSystems = (): void => {
    options.update();
    const api = replay();
    // A new recording starts from the world as it is, whatever was done to it.
    if (api && api !== watchedReplay) onDestroy(intercept(api, 'record', () => recording.forget()));
    watchedReplay = api;
    afterCode();
  };

  state.hooks = {
    beforeSystems,
    afterSystem: afterCode,
    afterStep() {
      entities.report();
      velocities.afterStep();
      resources.afterStep();
      recording.afterStep();
    },
    afterFrame: () => entities.report(),
  };
  spawnListeners.set(world, (file, spawnOptions) => {
    for (const message of misspeltNames(file, spawnOptions)) warnings.warn(message, message);
  });
  keepState({ load: () => recording.forget() });
  onDestroy(() => {
    state.hooks = undefined;
    spawnListeners.delete(world);
    calls.destroy();
    options.destroy();
  });
}
