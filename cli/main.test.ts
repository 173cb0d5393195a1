import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { repository, ScratchFolder } from '../tests/support/scratch-folder.ts';

const TSX = join(repository, 'node_modules/tsx/dist/cli.mjs');

function bolide(...args) {
  const folder = new ScratchFolder();
  onTestFinished(() => folder.remove());
  const command = [TSX, join(import.meta.dirname, 'main.ts'), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd: folder.path,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

test.each([
  ['--version', `${manifest.version}\n`],
  ['--help', expect.stringMatching(/^Usage: bolide COMMAND\n\n {2}new /)],
  ['help new', expect.stringMatching(/^Usage: bolide new FOLDER/)],
])('bolide %s prints and succeeds', (line, stdout) => {
  expect(bolide(...line.split(' '))).toEqual({ status: 0, stdout, stderr: '' });
});

test.each([
  ['constructor', 'There is no command "constructor"'],
  ['new', 'as in: bolide new my-game'],
  ['new my game', 'as in: bolide new "my game"'],
  ['new game --template racing', 'There is no template "racing". Choose one of these:\n\n  space '],
  ['new game --template constructor', '(default)\n  platformer '],
  ['new game --template', '--template needs a name. Choose one of these:'],
  ['new --template platformer', 'as in: bolide new my-game'],
  ['new --force game', 'There is no option "--force"'],
])('bolide %s fails with a message and no stack', (line, message) => {
  const result = bolide(...line.split(' '));
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
