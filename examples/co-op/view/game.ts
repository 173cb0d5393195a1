import type { Runtime } from 'bolide';
import type { GameAudio } from 'bolide/audio';
import type { Controller } from 'bolide/net';
import type { Controls } from '../../asteroids/view/controls.ts';

/** A runtime with the plugins that the page uses. */
export interface Game extends Runtime {
  readonly audio: GameAudio;
  readonly controller: Controller;
  readonly input: Controls;
}
