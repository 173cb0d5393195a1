// A drawing plugin: a bar over each entity that has Health, all in one draw call.

import { defineComponent, Local, type Plugin } from 'bolide';
import { DrawOrder, Hidden, HiddenByParent, Position } from 'bolide/components';
import { DataTexture, QuadMesh, type RenderApi } from 'bolide/render';
import { Matrix } from 'pixi.js';

/** `left` runs from 1 down to 0. The bar is drawn `above` pixels over the entity. */
export const Health = defineComponent('Health', { left: 'f32', above: 'f32' }, { left: 1, above: 24 });

const glsl = {
  vertex: `Corner cornerOf(int quad, vec2 corner) {
    vec4 bar = fetchFloats(uBars, quad);
    vAlong = corner.x;
    vLeft = bar.z;
    return Corner(bar.xy, (corner - 0.5) * uSize, length(uSize) / 2.0);
  }`,
  fragment: `vec4 colorOf() {
    return vAlong < vLeft ? vec4(min(2.0 * vec2(1.0 - vLeft, vLeft), 1.0), 0, 1) : vec4(0.25);
  }`,
};

const wgsl = {
  vertex: `fn cornerOf(quad: i32, corner: vec2f) -> Corner {
    let bar = fetchFloats(uBars, quad);
    vAlong = corner.x;
    vLeft = bar.z;
    return Corner(bar.xy, (corner - 0.5) * uSize, length(uSize) / 2.0);
  }`,
  fragment: `fn colorOf() -> vec4f {
    return select(vec4f(0.25), vec4f(min(2.0 * vec2f(1.0 - vLeft, vLeft), vec2f(1)), 0, 1), vAlong < vLeft);
  }`,
};

export function healthBars(): Plugin<'healthBars', void> {
  return {
    name: 'healthBars',
    setup({ world, requirePlugin, onDestroy }) {
      const render = requirePlugin<RenderApi>('render');
      const rows = world.select({ health: Health }, { all: [Position], none: [Hidden, HiddenByParent] });
      const bars = new DataTexture(4);
      const pose = new Matrix();
      // This entity gives the bars their layer and their place in the order.
      const owner = world.spawn(Local(), Position(), DrawOrder({ z: 100 }));
      const mesh = new QuadMesh(render, owner, {
        glsl,
        wgsl,
        space: 'layer',
        varyings: { vAlong: 'float', vLeft: 'flat float' },
        uniforms: { uSize: [40, 6] },
        textures: { uBars: bars },
        beforeDraw() {
          let count = 0;
          for (const { entity, health } of rows) {
            // Where the entity is drawn, between two steps, so that the bar moves as smoothly as it does.
            const { tx, ty } = render.drawnMatrix(entity, pose);
            bars.reserve(count + 1);
            bars.floats.set([tx, ty - health.above, health.left], 4 * count++);
          }
          bars.touchRange(0, count);
          mesh.count = count;
        },
      });
      onDestroy(() => {
        mesh.destroy();
        bars.destroy();
        world.despawn(owner);
      });
    },
  };
}
