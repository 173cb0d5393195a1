import { WrapArea } from '../../../components/index.ts';
import type { World } from '../../../src/index.ts';
import { checkWrapArea } from '../../wrap/for-plugins.ts';
import type { BodyHandle, EngineWorld } from '../engine/engine.ts';
import { WrappedWorld } from './wrapped-world.ts';

function isSound(area: WrapArea): boolean {
  try {
    checkWrapArea(area);
    return true;
  } catch {
    // The wrap plugin reports it.
    return false;
  }
}

/** An empty engine world, fitted to the `WrapArea` as it is now. */
export class Wrapping {
  /** The engine world itself if nothing wraps, so that such a game pays nothing. */
  readonly engine: EngineWorld;
  readonly #area: WrapArea;
  readonly #fitted: WrapArea;

  constructor(world: World, engine: EngineWorld, pixelsPerMeter: number) {
    this.#area = world.resource(WrapArea);
    this.#fitted = { ...this.#area };
    const { x, y, width, height } = this.#area;
    const meters = (pixels: number): number => pixels / pixelsPerMeter;
    this.engine =
      isSound(this.#area) && width + height > 0
        ? new WrappedWorld(engine, {
            x: meters(x),
            y: meters(y),
            width: meters(width),
            height: meters(height),
          })
        : engine;
  }

  /** The handle in `engine` of a body in the engine world below, which may be one of several copies. */
  ownerOf(copy: BodyHandle): BodyHandle {
    return this.engine instanceof WrappedWorld ? this.engine.ownerOf(copy) : copy;
  }

  /** Whether the area has changed since, so that the bodies must be made again. */
  get isStale(): boolean {
    const { x, y, width, height } = this.#fitted;
    const area = this.#area;
    const isSame = area.x === x && area.y === y && area.width === width && area.height === height;
    return !isSame && isSound(area);
  }
}
