// Components and commands are known by name, and the latest definition wins. A game that a worker has already
// loaded does not define its own again, so the files that import a game start with no module loaded.
import { relative } from 'node:path';
import { expect, vi } from 'vitest';
import { repository } from './scratch-folder.ts';

const IMPORTS_A_GAME = /^(tests|examples|cli.template|systems.net)\b/;

if (IMPORTS_A_GAME.test(relative(repository, expect.getState().testPath))) vi.resetModules();
