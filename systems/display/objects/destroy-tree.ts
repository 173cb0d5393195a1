import type { Container } from 'pixi.js';

/**
 * Destroys a container and all under it, with what each made for itself and nothing that it was handed.
 * Pixi's `destroy({ children: true })` would keep each `Graphics`'s own context, and its buffers.
 */
export function destroyTree(container: Container): void {
  if (container.destroyed) return;
  for (const child of [...container.children]) destroyTree(child);
  container.destroy();
}
