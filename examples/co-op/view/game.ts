import type { Runtime } from 'bolide';
import type { AudioApi } from 'bolide/audio';
import type { MenusApi } from 'bolide/input';
import type { ControllerApi } from 'bolide/net';
import type { Controls } from '../../asteroids/view/controls.ts';

/** A runtime with the plugins that the page uses. */
export interface Game extends Runtime {
  readonly audio: AudioApi;
  readonly controller: ControllerApi;
  readonly input: Controls;
  readonly menus: MenusApi;
}
