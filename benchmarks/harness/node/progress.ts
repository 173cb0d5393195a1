const began = performance.now();

/** Says what is under way, on standard error: in one line that is rewritten on a terminal, else a line each. */
export function showProgress(text: string): void {
  const seconds = Math.floor((performance.now() - began) / 1000);
  const line = `[${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}] ${text}`;
  const { stderr } = process;
  stderr.write(stderr.isTTY ? `\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K` : `${line}\n`);
}

/** Takes the progress line off a terminal. */
export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}

/** Prints a paragraph of results on standard output. */
export function print(text: string): void {
  clearProgress();
  console.log(`${text}\n`);
}
