import { type Command, type CommandType, defineCommand } from '../../../src/index.ts';

/**
 * Carried by the step after `game.physics.swap`, with the new engine's name. Met in a replay or a re-run, it makes the
 * same change before any of the step's systems.
 */
export const SwapEngine: CommandType<{ readonly engine: 'string' }> = defineCommand('SwapEngine', {
  engine: 'string',
});

/** The engines that some commands ask for. */
export const enginesNamedIn = (commands: readonly Command[]): string[] =>
  commands
    .filter(({ name }) => name === SwapEngine.name)
    .map(({ values }) => (values as { engine: string }).engine);
