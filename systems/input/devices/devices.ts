import type { PluginContext, Vector } from '../../../src/index.ts';
import { fromClient } from '../../dom/index.ts';
import type { RenderApi } from '../../render/index.ts';
import { PRESS_AT } from '../bindings/button-buffer.ts';
import type { InputRouter } from '../bindings/input-router.ts';
import type { InputDevice, Report } from '../sources.ts';
import { Gamepads } from './gamepads.ts';
import { listenToKeyboard } from './keyboard.ts';
import { PointerDevice } from './pointer.ts';

/** Connects the keyboard, the pointer and the gamepads to a router, and notes which was used last. */
export class Devices {
  last: InputDevice = matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';
  readonly gamepads: Gamepads;
  readonly pointer: PointerDevice;
  readonly #render: RenderApi | undefined;
  readonly #surface: HTMLElement;

  constructor(context: PluginContext, router: InputRouter, deadZone: number, surface?: HTMLElement) {
    const { signal } = context;
    const reportAs =
      (device: InputDevice): Report =>
      (source, value, seat) => {
        if (router.report(source, value, seat) && value >= PRESS_AT) this.last = device;
      };
    const notePointer = ({ pointerType }: PointerEvent): void => {
      this.last = pointerType === 'touch' ? 'touch' : 'pointer';
    };
    this.#render = context.findPlugin<RenderApi>('render');
    this.#surface = surface ?? this.#render?.canvas ?? document.documentElement;
    this.pointer = new PointerDevice(this.#surface, router, signal);
    this.gamepads = new Gamepads(reportAs('gamepad'), deadZone);
    listenToKeyboard(reportAs('keyboard'), router, this.#surface, signal);
    addEventListener('pointerdown', notePointer, { signal, capture: true });
  }

  /** Where an event lies in the world, through the cameras as they are now. With no `render`, on the surface. */
  locate(event: MouseEvent): Vector | undefined {
    const render = this.#render;
    const point = render ? render.toWorld(render.fromClient(event)) : fromClient(event, this.#surface);
    return Number.isFinite(point.x + point.y) ? point : undefined;
  }
}
