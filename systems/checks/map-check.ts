import { listNames } from '../tilemaps/for-plugins.ts';
import type { MapFile, MapProperties, SpawnMapOptions } from '../tilemaps/index.ts';

/**
 * A sentence for each name in the options of a spawn that finds nothing in the file. A level may well have no object
 * of some class, so a template counts only if capital letters are all that keep it from one.
 */
export function misspeltNames(file: MapFile, options: SpawnMapOptions): string[] {
  const layers = file.maps.flatMap((map) => map.layers);
  const objects = layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects : []));
  const tiles = file.tiles.filter((tile) => tile !== undefined);
  const marked: { name?: string; className: string; properties: MapProperties }[] = [
    ...layers.flatMap((layer) => [layer, ...layer.groups]),
    ...objects,
    ...tiles.flatMap((tile) => [tile, { ...tile.tileset, name: '' }, ...tile.shapes]),
  ];
  const marks = new Set(
    marked.flatMap(({ name = '', className, properties }) => [name, className, ...Object.keys(properties)]),
  );
  const lowerMarks = new Set([...marks].map((mark) => mark.toLowerCase()));
  const unknownMarks = (['solid', 'oneWay', 'sensor'] as const).flatMap((option) =>
    (options[option] ?? [])
      .filter((name) => !lowerMarks.has(name.toLowerCase()))
      .map(
        (name) =>
          `The option ${option} lists "${name}", which ${file.name} lacks. Its names are ${listNames(marks)}.`,
      ),
  );

  const classes = [...new Set(objects.map(({ className }) => className))];
  const unusedTemplates = Object.keys(options.templates ?? {}).flatMap((name) => {
    const near = classes.find((each) => each.toLowerCase() === name.toLowerCase());
    return near === undefined || classes.includes(name)
      ? []
      : `The option templates has "${name}", but the class in ${file.name} is "${near}". Capital letters matter here.`;
  });
  return [...unknownMarks, ...unusedTemplates];
}
