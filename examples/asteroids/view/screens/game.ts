import type { Runtime } from 'bolide';
import type { GameAudio } from 'bolide/audio';
import type { Physics } from 'bolide/physics';
import type { PhysicsOverlay } from 'bolide/physics-overlay';
import type { Replay, Rewind } from 'bolide/replay';
import type { Saves } from 'bolide/saves';
import type { Scenes } from 'bolide/scenes';
import type { Controls } from '../controls.ts';

/** A runtime with the plugins that the screens use. */
export interface Game extends Runtime {
  readonly audio: GameAudio;
  readonly input: Controls;
  readonly physics: Physics;
  readonly physicsOverlay: PhysicsOverlay;
  readonly replay: Replay;
  readonly rewind: Rewind;
  readonly saves: Saves;
  readonly scenes: Scenes;
}
