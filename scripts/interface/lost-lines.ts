/** The lines of a report, each with the heading and the declaration that it stands under. */
function placedLines(report: string): string[] {
  let heading = '';
  let declaration = '';
  return report.split(/\r?\n/).flatMap((line) => {
    if (line.startsWith('## ')) heading = line.slice(3);
    // A type may become exported, which removes its comment.
    if (line === '' || line.startsWith('#') || line.startsWith('//')) return [];
    if (/^[^\s})\]]/.test(line)) declaration = line;
    return `${heading}: ${line === declaration ? line : `${declaration} ${line.trim()}`}`;
  });
}

/** The lines of a released report of the interface that the current one lacks in the same place. */
export function lostLines(released: string, current: string): string[] {
  const kept = new Set(placedLines(current));
  return placedLines(released).filter((line) => !kept.has(line));
}
