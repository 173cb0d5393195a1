import type { PluginContext, Vector } from '../../../src/index.ts';
import type { RenderApi } from '../../render/index.ts';
import { PRESS_AT } from '../bindings/button-buffer.ts';
import type { InputRouter } from '../bindings/input-router.ts';
import type { InputDevice, Report } from '../sources.ts';
import { Gamepads } from './gamepads.ts';
import { listenToKeyboard } from './keyboard.ts';
import { listenToPointer, type PointerTrail } from './pointer.ts';

/** Connects the keyboard, the pointer and the gamepads to a switchboard, and notes which was used last. */
export class Devices {
  last: InputDevice = matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';
  readonly gamepads: Gamepads;
  readonly #render: RenderApi | undefined;
  readonly #surface: HTMLElement;
  readonly #trail: PointerTrail;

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
    this.#trail = listenToPointer(this.#surface, router, signal);
    this.gamepads = new Gamepads(reportAs('gamepad'), deadZone);
    listenToKeyboard(reportAs('keyboard'), router, signal);
    addEventListener('pointerdown', notePointer, { signal, capture: true });
  }

  /** The pointer's place in the world, under the cameras as they are now. With no `render`, on the surface. */
  pointer(): Vector | undefined {
    const { client } = this.#trail;
    if (!client) return undefined;
    const render = this.#render;
    const box = (render?.canvas ?? this.#surface).getBoundingClientRect();
    const x = client.x - box.left;
    const y = client.y - box.top;
    if (!render) return { x, y };
    if (box.width === 0 || box.height === 0) return undefined;
    const { width, height } = render.renderer.screen;
    const point = render.toWorld({ x: (x * width) / box.width, y: (y * height) / box.height });
    return { x: point.x, y: point.y };
  }
}
