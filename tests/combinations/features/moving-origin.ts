import { moveOrigin, origin } from 'bolide/origin';
import { edit, type Feature, vector } from '../feature.ts';

/** Moves of the origin. They are short, so that what is spawned afterwards still meets what was there. */
export const movingOrigin: Feature = {
  plugins: () => [origin()],
  edits: { moveOrigin: edit({ to: vector(40) }, ({ world }, { to }) => moveOrigin(world, to)) },
};
