import {
  Container,
  Graphics,
  type IParticle,
  Particle,
  ParticleContainer,
  Rectangle,
  type Renderer,
  Texture,
} from 'pixi.js';
import type { Subject } from '../harness/subject.ts';
import { createDrifters, type Look, SIDES } from './drifters.ts';
import { createPixiRenderer, pixiTrial, whitePolygon } from './pixi-scene.ts';
import { movesOf } from './poses.ts';

/** A `ParticleContainer` over one baked atlas, uploading only position and rotation unless `sortsByY` reorders it. */
export function pixiParticles(look: Look, atlas = bakeAtlas, { sortsByY = false } = {}): Subject {
  return async (setting) => {
    const renderer = await createPixiRenderer(setting);
    const drifters = createDrifters(setting);
    const textures = atlas(look, renderer);
    const particles = drifters.map(({ x, y, angle, sides, color }) => {
      const texture = textures[SIDES.indexOf(sides)];
      return new Particle({ texture, x, y, rotation: angle, tint: color, anchorX: 0.5, anchorY: 0.5 });
    });
    const container = new ParticleContainer({
      dynamicProperties: { position: true, rotation: true, vertex: false, uvs: false, color: false },
    });
    for (const particle of particles) container.addParticle(particle);
    const moves = movesOf(drifters);
    return pixiTrial(renderer, container, () => {
      for (let i = 0; i < particles.length; i++) {
        const particle = particles[i];
        particle.x += moves[i * 3];
        particle.y += moves[i * 3 + 1];
        particle.rotation += moves[i * 3 + 2];
      }
      if (!sortsByY) return;
      sortByY(container.particleChildren);
      container.update();
    });
  };
}

/** An insertion sort, which beats `Array.sort` on a list that the last frame left almost in order. */
function sortByY(particles: IParticle[]): void {
  for (let i = 1; i < particles.length; i++) {
    const particle = particles[i];
    let at = i;
    for (; at > 0 && particles[at - 1].y > particle.y; at--) particles[at] = particles[at - 1];
    particles[at] = particle;
  }
}

/** One frame for each of `SIDES`, no larger than its polygon needs. */
function bakeAtlas(look: Look, renderer: Renderer): Texture[] {
  const size = 2 * (look.radius + (look.strokeWidth ?? 0));
  const frames = SIDES.map((_, i) => new Rectangle(i * (size + 2), 0, size, size));
  const children = SIDES.map(
    (sides, i) =>
      new Graphics({ context: whitePolygon(sides, look), x: frames[i].x + size / 2, y: size / 2 }),
  );
  const { source } = renderer.generateTexture({
    target: new Container({ children }),
    frame: new Rectangle(0, 0, SIDES.length * (size + 2), size),
    antialias: true,
  });
  return frames.map((frame) => new Texture({ source, frame }));
}
