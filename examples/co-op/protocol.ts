import { Box, Outline, Polygon, Position, Rotation, Velocity } from 'bolide/components';
import { motion } from 'bolide/motion';
import { defineProtocol, type PredictOptions, rounded } from 'bolide/net';
import { wrap } from 'bolide/wrap';
import * as sim from '../asteroids/sim/index.ts';
import { Away, Badge, Introduce, Muster, Start } from './sim/index.ts';

/**
 * All that passes between the server and a page. `rollback` needs only the commands and actions; the rest is what
 * `remote` is sent. Timers that no page shows are rounded until they hardly change.
 */
export const protocol = defineProtocol({
  name: 'co-op asteroids',
  components: [
    rounded(Position, 1 / 16),
    rounded(Rotation, 1 / 1024),
    rounded(Velocity, 1 / 16),
    Box,
    Outline,
    Polygon,
    Away,
    Badge,
    rounded(sim.Pilot, { respawn: 10 }),
    rounded(sim.Ship, { shield: 1 / 32, reload: 10 }),
    rounded(sim.Saucer, { reload: 10, swerve: 10 }),
    sim.Beam,
    sim.Pickup,
    sim.Rock,
    sim.Shot,
  ],
  resources: [Muster, sim.Match],
  events: [
    sim.Beamed,
    sim.Chipped,
    sim.Cracked,
    sim.Deflected,
    sim.Exploded,
    sim.Fired,
    sim.GameOver,
    sim.Launched,
    sim.LifeEarned,
    sim.PickedUp,
    sim.SaucerCame,
    sim.Scored,
    sim.WaveBegan,
    sim.WaveCleared,
  ],
  commands: [Introduce, Start, sim.Restart],
  actions: [sim.Steer],
});

/** How a `remote` page flies its own ship without waiting for the server. */
export const predict: PredictOptions = {
  entity: sim.shipOf,
  systems: [sim.flyShips],
  plugins: [motion(), wrap(sim.FIELD)],
};
