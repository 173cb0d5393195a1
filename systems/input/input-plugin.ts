import { builtIn, stateOf } from '../../src/for-plugins.ts';
import type { Plugin, PluginContext, Vector } from '../../src/index.ts';
import { checkRange } from '../../src/plugin-kit/index.ts';
import type { ActionKinds } from './actions/action-state.ts';
import { addActionsSystem, migrateState, systemName } from './actions/actions-plugin.ts';
import { CommandSender } from './actions/command-sender.ts';
import { type Actions, checkActions } from './actions/define-actions.ts';
import {
  type AllBindings,
  type Bindings,
  checkBindings,
  menuKinds,
  mergeBindings,
} from './bindings/bindings.ts';
import { capture } from './bindings/capture.ts';
import { InputRouter } from './bindings/input-router.ts';
import { Devices } from './devices/devices.ts';
import type { InputApi, InputOptions } from './input-api.ts';
import { watchKeyboardLayout } from './key-labels.ts';
import { bindTouchControls } from './touch/layout.ts';
import { showTouchControls } from './touch/overlay.ts';

/**
 * Binds actions to the keyboard, the pointer, gamepads and touch controls, and sends their changes as commands.
 * A list of bindings makes several local players. It comes after `render`, and does the work of `actions` too.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { defineActions, input } from 'bolide/input';
 *
 * const Controls = defineActions('Controls', { turn: 'axis', fire: 'button' });
 * const controls = input(Controls, {
 *   turn: { negative: ['KeyA', 'LeftStickLeft'], positive: ['KeyD', 'LeftStickRight'] },
 *   fire: ['Space', 'PadSouth'],
 * });
 * const game = await createRuntime({ plugins: [controls] });
 * game.start();
 * ```
 */
export function input<K extends ActionKinds, Menu extends string = never>(
  set: Actions<K>,
  bindings: NoInfer<Bindings<K> | readonly Bindings<K>[]>,
  options: InputOptions<NoInfer<K>, Menu> = {},
): Plugin<'input', InputApi<K, Menu>> {
  const checked = checkActions(set, 'input');
  const { menu = {}, deadZone = 0.2, firstPlayer = 0 } = options;
  const players = [bindings].flat().map((each) => checkBindings(set.kinds, each));
  if (!(deadZone >= 0 && deadZone < 1)) {
    throw new RangeError(`input() deadZone is ${deadZone}; it must be at least 0 and less than 1.`);
  }
  checkRange('input() firstPlayer', firstPlayer, 0, 0x10000 - players.length, 'whole number');
  const all = { players, menu: checkBindings(menuKinds(menu), menu) } as AllBindings;
  const settings = { ...options, deadZone, firstPlayer } as Settings;
  return { name: 'input', options, setup: (context) => setUp(context, checked, all, settings) as never };
}

type Settings = InputOptions<ActionKinds, string> & { deadZone: number; firstPlayer: number };

async function setUp(
  context: PluginContext,
  set: Actions,
  bindings: AllBindings,
  settings: Settings,
): Promise<InputApi<ActionKinds, string>> {
  if (typeof document === 'undefined') {
    throw new Error(`input() needs a browser; a headless game uses actions(${set.name}) in its place.`);
  }
  const { game, world, ticker, signal, addSystem, keepState, onDestroy } = context;
  const { touch, deadZone, firstPlayer, surface } = settings;
  const touchBindings = bindTouchControls(touch ?? {}, set.kinds, menuKinds(bindings.menu));
  await watchKeyboardLayout(signal);
  const router = new InputRouter(
    set.kinds,
    bindings,
    touchBindings,
    () => !ticker.paused && ticker.speed > 0,
  );
  const devices = new Devices(context, router, deadZone, surface);
  const showTouch = touch && showTouchControls(touch, router.report.bind(router), signal);
  // Finding the pointer may make the browser lay the page out.
  const hasPoint = Object.values(set.kinds).includes('point');
  const poll = (aim: MouseEvent | undefined): Vector | undefined => {
    devices.gamepads.poll();
    return aim && hasPoint && router.enabled ? devices.locate(aim) : undefined;
  };

  if (!ticker.systems.some(({ name }) => name === systemName(set))) addActionsSystem(context, set);
  const sender = new CommandSender(game, set, firstPlayer);
  keepState({
    load() {
      migrateState(world, set);
      if (!stateOf(world).phase.isCorrecting) sender.forget();
    },
  });
  onDestroy(
    game.intercept(function input(commands) {
      if (game.isRerunning) return commands;
      const pointer = poll(devices.pointer.sampleStep());
      return sender.add(
        commands,
        router.players.map((mapper) => mapper.sampleStep(pointer)),
      );
    }),
  );
  // The game may go on without the plugin, and no key must stay down in it.
  onDestroy(() => {
    for (const seat of router.players.keys()) game.send(set(), firstPlayer + seat);
  });
  addSystem({
    ...builtIn('input'),
    frame() {
      const pointer = poll(devices.pointer.aim);
      for (const mapper of router.players) mapper.sampleFrame(pointer);
      router.menu.sampleFrame(pointer);
      showTouch?.(router.enabled && devices.last === 'touch');
    },
  });

  const seatOf = (player: number): number => {
    if (router.players[player - firstPlayer]) return player - firstPlayer;
    throw new RangeError(`Player ${player} is not local; give input() bindings for each local player.`);
  };

  return {
    menu: router.menu.state as InputApi<ActionKinds, string>['menu'],
    read: (player = firstPlayer) => router.players[seatOf(player)].state,
    router,
    noteDevice(device) {
      devices.last = device;
    },
    gamepads: devices.gamepads.seats,
    get device() {
      return devices.last;
    },
    get enabled() {
      return router.enabled;
    },
    set enabled(enabled) {
      if (enabled && !router.enabled) sender.forceNextSend();
      router.enabled = enabled;
    },
    get bindings() {
      return structuredClone(router.bindings);
    },
    set bindings(stored) {
      router.bindings = mergeBindings(set.kinds, router.bindings, stored);
    },
    bind(action, binding, player = firstPlayer) {
      const players: unknown[] = [];
      players[seatOf(player)] = checkBindings(set.kinds, { [action]: binding });
      router.bindings = mergeBindings(set.kinds, router.bindings, { players });
    },
    capture: (cancel) => capture(router, cancel ? [signal, cancel] : [signal]),
  };
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    input: InputApi;
  }
}
