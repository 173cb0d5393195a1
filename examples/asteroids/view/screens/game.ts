import type { Runtime } from 'bolide';
import type { AudioApi } from 'bolide/audio';
import type { MenusApi } from 'bolide/input';
import type { PhysicsApi } from 'bolide/physics';
import type { PhysicsOverlayApi } from 'bolide/physics-overlay';
import type { ReplayApi, RewindApi } from 'bolide/replay';
import type { SavesApi } from 'bolide/saves';
import type { ScenesApi } from 'bolide/scenes';
import type { Controls } from '../controls.ts';
import type { MatchNotes } from './match-notes.ts';

/** A runtime with the plugins that the screens use. */
export interface Game extends Runtime {
  readonly audio: AudioApi;
  readonly input: Controls;
  readonly match: MatchNotes;
  readonly menus: MenusApi;
  readonly physics: PhysicsApi;
  readonly physicsOverlay: PhysicsOverlayApi;
  readonly replay: ReplayApi;
  readonly rewind: RewindApi;
  readonly saves: SavesApi;
  readonly scenes: ScenesApi;
}
