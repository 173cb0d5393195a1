import type { ComponentOptions, Fields, RuntimeOptions, SharingOptions } from '../../src/index.ts';
import type { AssetFailureOptions, AssetLoadOptions, AssetsOptions } from '../assets/index.ts';
import type { AudioOptions, PlayOptions } from '../audio/index.ts';
import type { InputOptions, MenusOptions } from '../input/index.ts';
import type { InspectorOptions } from '../inspector/index.ts';
import type { LocalOptions, RemoteOptions, RollbackOptions, SyncTestOptions } from '../net/index.ts';
import type { OriginOptions } from '../origin/index.ts';
import type { ParticlesOptions } from '../particles/index.ts';
import type { BodyFilter, NearFilter, PhysicsOptions } from '../physics/index.ts';
import type { PhysicsOverlayOptions } from '../physics-overlay/index.ts';
import type { PointerOptions } from '../pointer/index.ts';
import type { RenderOptions } from '../render/index.ts';
import type { ReplayOptions, RewindOptions } from '../replay/index.ts';
import type { SavesOptions } from '../saves/index.ts';
import type { ScenesOptions } from '../scenes/index.ts';
import type { SvgOptions } from '../svg/index.ts';
import type { TilemapsOptions } from '../tilemaps/index.ts';
import type { TweenOptions } from '../tweens/index.ts';
import type { WrapOptions } from '../wrap/index.ts';

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

/** The names in a text. It does not compile unless they are exactly the keys of `Options`, so no list goes stale. */
const keysOf =
  <Options>() =>
  <Text extends string>(
    text: Text & ([Words<Text>, keyof Options] extends [keyof Options, Words<Text>] ? unknown : never),
  ): readonly string[] =>
    text.split(' ');

const load = keysOf<AssetLoadOptions>()('strategy retryCount retryDelay onError onProgress background');
const play = keysOf<PlayOptions>()('volume rate pan at loop start duration fade group whilePaused');
const filter = keysOf<BodyFilter>()('mask ignore');
const near = keysOf<NearFilter>()('mask ignore maxDistance');
const sharing = keysOf<SharingOptions>()('local');

/** By the name of a function, or of the plugin or engine that it makes: the options that it takes. */
export const KNOWN_OPTIONS: Readonly<Record<string, readonly string[]>> = {
  createRuntime: keysOf<RuntimeOptions>()(
    'plugins signal name version migrate seed stepRate driver expectedEntities onError',
  ),
  defineComponent: keysOf<ComponentOptions<Fields>>()('cosmetic rules'),
  defineResource: sharing,
  defineEvent: sharing,
  tween: keysOf<TweenOptions>()('seconds ease delay repeat yoyo from color shortest realTime name'),
  assets: keysOf<AssetsOptions>()(
    'manifest basePath prefer searchParams preload timeoutSeconds strategy retryCount retryDelay onError',
  ),
  audio: keysOf<AudioOptions>()('volume groups preload maxVoices width context onError'),
  box2d: ['build', 'threads'],
  input: keysOf<InputOptions<never, string>>()('menu touch deadZone surface firstPlayer'),
  inspector: keysOf<InspectorOptions>()('key'),
  local: keysOf<LocalOptions>()('protocol plugins'),
  menus: keysOf<MenusOptions>()('bindings'),
  particles: keysOf<ParticlesOptions>()('max density'),
  physics: keysOf<PhysicsOptions>()('engine engines gravity pixelsPerMeter'),
  physicsOverlay: keysOf<PhysicsOverlayOptions>()('enabled colliders joints contacts'),
  planck: ['exact'],
  pointer: keysOf<PointerOptions>()('player'),
  remote: keysOf<RemoteOptions>()('protocol transport codec predict delaySeconds reconnectSeconds'),
  render: keysOf<RenderOptions>()(
    'parent width height resize resolution preference antialias background backgroundAlpha mount interpolate snapDistance pixelArt',
  ),
  replay: keysOf<ReplayOptions>()('record hashEvery'),
  rollback: keysOf<RollbackOptions>()(
    'protocol transport plugins codec inputDelay maxPrediction snapDistance spectate reconnectSeconds',
  ),
  syncTest: keysOf<SyncTestOptions>()('steps'),
  origin: keysOf<OriginOptions>()('components'),
  rewind: keysOf<RewindOptions>()('seconds every speed'),
  saves: keysOf<SavesOptions>()('store'),
  scenes: keysOf<ScenesOptions>()('onLoading onError'),
  svg: keysOf<SvgOptions>()('maxTextureBytes'),
  tilemaps: keysOf<TilemapsOptions>()('basePath preload read'),
  wrap: keysOf<WrapOptions>()('x y width height'),
};

/** By plugin and method: which argument holds options, and the options that it takes. */
export const METHOD_OPTIONS: Readonly<Record<string, Record<string, readonly [number, readonly string[]]>>> =
  {
    assets: {
      hold: [1, load],
      holdBundle: [1, load],
      load: [1, load],
      loadBundle: [1, load],
      bytes: [1, keysOf<AssetFailureOptions>()('strategy retryCount retryDelay onError')],
    },
    audio: { play: [1, play], music: [1, play] },
    physics: {
      raycast: [2, filter],
      raycastAll: [2, filter],
      overlapPoint: [1, filter],
      overlapCircle: [2, filter],
      overlapBox: [2, filter],
      castShape: [3, filter],
      castShapeAll: [3, filter],
      overlapShape: [2, filter],
      nearest: [1, near],
      nearestAll: [1, [...near, 'count']],
    },
  };
