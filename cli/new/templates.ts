/** A game that `bolide new` can write. */
export interface Template {
  readonly summary: string;
  /** Each folder of the package that goes into the game, and where in the game it goes. */
  readonly folders: Readonly<Record<string, string>>;
}

const COMMON = { 'cli/template/common': '.' };

export const DEFAULT_TEMPLATE = 'space';

const TEMPLATES = new Map<string, Template>([
  [
    'space',
    {
      summary: 'A ship among rocks, drawn with shapes',
      folders: { ...COMMON, 'cli/template/space': '.' },
    },
  ],
  [
    'platformer',
    {
      summary: 'Pixel art on a Tiled map',
      folders: {
        ...COMMON,
        'cli/template/platformer': '.',
        'examples/platformer/sim': 'sim',
        'examples/platformer/view': 'view',
        'examples/public/platformer': 'public',
      },
    },
  ],
]);

/** The templates, one on each line, for the help and for messages. */
export const TEMPLATE_LIST: string = [...TEMPLATES]
  .map(
    ([name, { summary }]) => `  ${name.padEnd(19)}${summary}${name === DEFAULT_TEMPLATE ? ' (default)' : ''}`,
  )
  .join('\n');

/** The template that `--template` names. Without a value, the option is `true`. */
export function findTemplate(name: string | boolean): Template {
  const template = typeof name === 'string' && TEMPLATES.get(name);
  if (template) return template;
  const problem = name && name !== true ? `There is no template "${name}"` : '--template needs a name';
  throw new Error(`${problem}. Choose one of these:\n\n${TEMPLATE_LIST}`);
}
