import { NO_COLOR, WrapArea } from '../../../components/index.ts';
import { type Entity, NO_ENTITY, type Vector, type World } from '../../../src/index.ts';
import { entityLabel } from '../../../src/plugin-kit/index.ts';
import { fromClient } from '../../dom/index.ts';
import { wrapPoint, wrappedOffset } from '../../wrap/index.ts';
import type { Surface } from '../canvas/surface.ts';
import type { LayerStack } from './layer-stack.ts';
import type { View } from './view.ts';
import type { Views } from './views.ts';

/** A point of the canvas, as one layer sees it. */
export interface LayerPoint {
  /** The layer's name. */
  readonly layer: string;
  /** The camera that shows the layer there, or `NO_ENTITY`. */
  readonly camera: Entity;
  /** In the layer's own space. */
  readonly point: Vector;
}

/** Conversions between the world and the screen, whose points are pixels of the canvas as `render()` sizes it. */
export interface Coordinates {
  /** The point of the screen at a mouse or pointer event, however CSS shows the canvas. NaN if it is not shown. */
  fromClient(event: { readonly clientX: number; readonly clientY: number }): Vector;
  /** What lies at a point of the screen. Default camera: of those that aim, the topmost there, or else the lowest. */
  toWorld(point: Vector, camera?: Entity): Vector;
  /** Where a point of the world shows; if the world wraps, its nearest copy. Default camera: the lowest that aims. */
  toScreen(point: Vector, camera?: Entity): Vector;
  /** Every layer that the last frame showed at a point of the screen, topmost first. */
  layersAt(point: Vector): LayerPoint[];
}

export function coordinates(world: World, surface: Surface, views: Views, stack: LayerStack): Coordinates {
  const { renderer, stage } = surface;
  const viewOf = (camera: Entity | undefined, at?: Vector): View => {
    views.catchUp();
    const { all, onCanvas } = views;
    const aiming = onCanvas.filter(({ aims }) => aims);
    const view =
      camera === undefined || camera === NO_ENTITY
        ? (aiming.findLast(({ area }) => at && area.contains(at.x, at.y)) ??
          aiming[0] ??
          onCanvas[0] ??
          all[0])
        : all.find(({ entity }) => entity === camera);
    if (!view)
      throw new Error(
        `Entity ${entityLabel(world, camera ?? NO_ENTITY)} is not a camera: it is dead, or has no Camera.`,
      );
    return view;
  };

  const within = ({ area }: View, { x, y }: Vector): Vector => ({ x: x - area.x, y: y - area.y });

  const through = (view: View, point: Vector): Vector => {
    const { x, y } = view.matrix.applyInverse(within(view, point));
    return view.camera ? wrapPoint(world.resource(WrapArea), { x, y }) : { x, y };
  };

  const onStage = (point: Vector): Vector => {
    const { x, y } = stage.toLocal(point);
    return { x, y };
  };

  return {
    fromClient: (event) => fromClient(event, renderer.canvas, renderer.screen),

    toWorld(point, camera) {
      const at = onStage(point);
      const view = viewOf(camera, at);
      return through(view, view.target ? point : at);
    },

    toScreen(point, camera) {
      const { camera: aim, area, matrix, target } = viewOf(camera);
      const offset = aim && wrappedOffset(world.resource(WrapArea), aim, point);
      const inView = matrix.apply(offset ? { x: aim.x + offset.x, y: aim.y + offset.y } : point);
      const shown = target ? inView : stage.toGlobal({ x: inView.x + area.x, y: inView.y + area.y });
      return { x: shown.x, y: shown.y };
    },

    layersAt(point) {
      const at = onStage(point);
      const found: (LayerPoint & { depth: number })[] = [];
      let isCovered = false;
      for (const view of views.onCanvas) {
        if (!stack.isDirect && !view.area.contains(at.x, at.y)) continue;
        // An opaque viewport hides all that lies under it.
        if (view.background !== NO_COLOR) {
          found.length = 0;
          isCovered = true;
        }
        for (const layer of view.layers) {
          const inLayer = layer.space === 'world' ? through(view, at) : within(view, at);
          found.push({
            layer: layer.name,
            camera: view.entity,
            point: inLayer,
            depth: stack.depthOf(layer, view),
          });
        }
      }
      for (const layer of stack.canvasLayers) {
        if (isCovered && stack.depthOf(layer) < 0) continue;
        found.push({ layer: layer.name, camera: NO_ENTITY, point: at, depth: stack.depthOf(layer) });
      }
      found.sort((a, b) => a.depth - b.depth);
      return found.reverse().map(({ depth: _, ...hit }) => hit);
    },
  };
}
