/** npm allows 214 characters. */
const MAX_LENGTH = 200;

/** A name that npm accepts, for a game in a folder of any name: `Mon Été` gives `mon-ete`. */
export function packageName(folderName: string): string {
  const plain = folderName.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const name =
    plain
      .slice(0, MAX_LENGTH)
      .match(/[a-z0-9]+/g)
      ?.join('-') ?? 'game';
  return name === 'bolide' ? 'bolide-game' : name;
}

/** The name as text for HTML or Markdown, which both read numbered entities. */
export function escapedTitle(folderName: string): string {
  return folderName.replace(/[&<>[\]`*_~]/g, (character) => `&#${character.charCodeAt(0)};`);
}
