import { definePlugin, distance, type Entity, Local, type Vector } from 'bolide';
import { burst, JointFrame, Line } from 'bolide/components';
import { Fractured } from 'bolide/fracture';
import { BITE_RADIUS, Carve, Shatter, Slice } from '../sim/tools.ts';
import { Reset } from '../sim/yard.ts';

const HINTS = {
  slice: 'Drag a line right across something.',
  shatter: 'Tap or click something loose.',
  carve: 'Drag through anything, the ground too.',
};
type Tool = keyof typeof HINTS;
const TOOLS: readonly Tool[] = ['slice', 'shatter', 'carve'];

/** A finger or the mouse while it is down. `from` is where a slice starts, or where a tunnel has got to. */
interface Stroke {
  readonly tool: Tool;
  readonly blade: Entity;
  from: Vector;
}

/** The buttons, and what each pointer does with the chosen tool. */
export const gestures = definePlugin({
  name: 'gestures',
  setup({ game, world, signal, addSystem, requirePlugin }) {
    const { canvas, fromClient, toWorld } = requirePlugin('render');
    const strokes = new Map<number, Stroke>();
    let tool: Tool = 'slice';
    let latest: Vector = { x: 0, y: 0 };

    function choose(chosen: Tool): void {
      tool = chosen;
      document.getElementById('hint')?.replaceChildren(HINTS[tool]);
      for (const each of TOOLS)
        document.getElementById(each)?.setAttribute('aria-pressed', `${each === tool}`);
    }
    choose(tool);
    // Chrome gives no click for a tap that closely follows a swipe.
    for (const each of TOOLS)
      for (const type of ['click', 'pointerdown'])
        document.getElementById(each)?.addEventListener(type, () => choose(each), { signal });
    document.getElementById('reset')?.addEventListener('click', () => game.send(Reset()), { signal });

    function on(
      type: `pointer${'down' | 'move' | 'up' | 'cancel'}`,
      handle: (at: Vector, event: PointerEvent) => void,
    ) {
      canvas.addEventListener(type, (event) => handle(toWorld(fromClient(event)), event), { signal });
    }
    function end(id: number): Stroke | undefined {
      const stroke = strokes.get(id);
      if (stroke) world.despawn(stroke.blade);
      strokes.delete(id);
      return stroke;
    }

    on('pointerdown', ({ x, y }, { pointerId, button }) => {
      if (button !== 0) return;
      end(pointerId);
      canvas.setPointerCapture(pointerId);
      latest = { x, y };
      const blade = world.spawn(
        Local(),
        Line({ fromX: x, fromY: y, toX: x, toY: y, color: 0xff6b81, width: 3, z: 2 }),
      );
      strokes.set(pointerId, { tool, blade, from: latest });
      if (tool !== 'slice')
        game.send(tool === 'shatter' ? Shatter({ x, y }) : Carve({ fromX: x, fromY: y, x, y }));
    });
    on('pointermove', (at, { pointerId }) => {
      const stroke = strokes.get(pointerId);
      if (stroke?.tool === 'slice') world.set(stroke.blade, Line({ toX: at.x, toY: at.y }));
      if (stroke?.tool === 'carve' && distance(stroke.from, at) >= BITE_RADIUS / 2) {
        game.send(Carve({ fromX: stroke.from.x, fromY: stroke.from.y, x: at.x, y: at.y }));
        stroke.from = latest = at;
      }
    });
    on('pointerup', ({ x, y }, { pointerId }) => {
      const stroke = end(pointerId);
      if (stroke?.tool === 'slice') game.send(Slice({ fromX: stroke.from.x, fromY: stroke.from.y, x, y }));
    });
    on('pointercancel', (_, { pointerId }) => end(pointerId));

    const ropes = world.select({ line: Line, frame: JointFrame });
    addSystem({
      name: 'dust and ropes',
      frame() {
        const isDusty = world.events(Fractured).some(({ kind }) => kind !== 'slice');
        if (isDusty) burst(world, latest, { count: 8, speed: 140, life: 0.4, size: 4, gravityY: 700, z: 2 });
        // A cut may hand a rope to another piece.
        for (const { line, frame } of ropes)
          Object.assign(line, { from: frame.a, to: frame.b, toX: frame.bx, toY: frame.by });
      },
    });
  },
});
