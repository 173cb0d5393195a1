const MOST_LISTED = 12;

/** Names for a message, each once and quoted. A long list is cut short. */
export function listNames(names: Iterable<string>): string {
  const all = [...new Set(names)].filter(Boolean);
  const listed = all.slice(0, MOST_LISTED).map((name) => JSON.stringify(name));
  if (all.length > MOST_LISTED) listed.push(`and ${all.length - MOST_LISTED} more`);
  return listed.join(', ') || 'none';
}
