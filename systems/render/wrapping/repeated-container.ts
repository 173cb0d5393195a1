import {
  Bounds,
  Container,
  type Geometry,
  type InstructionSet,
  Matrix,
  Mesh,
  type Renderer,
  type RenderGroup,
  type Shader,
  type UniformGroup,
  updateRenderGroupTransform,
} from 'pixi.js';
import type { MeshView } from '../kit/quad-mesh-options.ts';

let isDrawingCopy = false;

/** A mesh whose shader copies each quad across the edges, so the mesh as a whole is never repeated. */
export class SelfWrappingMesh extends Mesh<Geometry, Shader> {
  /** Called once in each frame that shows its entity, with that entity's pose, and the uniforms if the layer wraps. */
  onPose: (pose: Matrix, wrapUniforms: UniformGroup | undefined) => void = () => {};
  /** Called before each view draws it. */
  onView: ((view: MeshView) => void) | undefined;

  override get isRenderable(): boolean {
    return !isDrawingCopy && super.isRenderable;
  }
}

/**
 * Draws its children several times, a whole `WrapArea` apart. A Pixi container has only one place in the scene, so
 * this one is a render group, and runs that group's instructions again for each copy.
 */
export class RepeatedContainer extends Container {
  /** The first and last copy on each axis, in whole areas. They include 0. */
  readonly laps = new Bounds();
  readonly lapSize = { x: 0, y: 0 };
  readonly #home = new Matrix();
  readonly #instruction = {
    renderPipeId: 'customRender',
    canBundle: false,
    isRenderable: true,
    render: (renderer: Renderer): void => this.#draw(renderer),
  };

  constructor() {
    super({ label: 'repeated', isRenderGroup: true });
  }

  override collectRenderables(instructionSet: InstructionSet, renderer: Renderer): void {
    renderer.renderPipes.batch.break(instructionSet);
    instructionSet.add(this.#instruction);
  }

  #draw(renderer: Renderer): void {
    const { laps, lapSize, renderGroup } = this;
    this.#home.copyFrom(renderGroup.worldTransform);
    try {
      for (let y = laps.minY; y <= laps.maxY; y++) {
        for (let x = laps.minX; x <= laps.maxX; x++) {
          this.#moveTo(x * lapSize.x, y * lapSize.y);
          isDrawingCopy = x !== 0 || y !== 0;
          renderer.renderPipes.renderGroup.execute(renderGroup);
        }
      }
    } finally {
      isDrawingCopy = false;
      this.#moveTo(0, 0);
    }
  }

  #moveTo(x: number, y: number): void {
    const group = this.renderGroup;
    group.worldTransform.set(1, 0, 0, 1, x, y).prepend(this.#home);
    passTransformDown(group);
  }
}

function passTransformDown(group: RenderGroup): void {
  group.invalidateMatrices();
  for (const child of group.renderGroupChildren) {
    updateRenderGroupTransform(child);
    passTransformDown(child);
  }
}
