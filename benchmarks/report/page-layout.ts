// What docs/benchmarks.md shows, and in which order.

/** The first group leads the page and fills its chart. A scene that no group names comes after them all. */
export const GROUPS = [
  {
    title: 'At the size of a game',
    scenes: [
      'asteroids',
      'few-sprites',
      'sorted-sprites',
      'outlines',
      'lines',
      'trails',
      'tilemap',
      'shots',
      'characters',
      'field',
    ],
  },
  {
    title: 'Drawing under load',
    scenes: ['sprites', 'polygons', 'culling', 'steady', 'scaling-drawn', 'tile-change'],
  },
  {
    title: 'Physics alone',
    scenes: ['bodies', 'sleepers', 'pyramid', 'tumbler', 'joint-grid', 'shatter', 'carve'],
  },
  { title: 'Saving and rolling back', scenes: ['rollback-box2d', 'rollback-planck', 'saving'] },
  {
    title: 'The world alone',
    scenes: [
      'movement',
      'query',
      'churn',
      'scaling',
      'packed-5',
      'simple-iter',
      'frag-iter',
      'entity-cycle',
      'add-remove',
    ],
  },
];

const ORDER = GROUPS.flatMap(({ scenes }) => scenes);

/** The title under which a scene stands. */
export function groupOf(scene: string): string {
  return GROUPS.find(({ scenes }) => scenes.includes(scene))?.title ?? 'Other scenes';
}

/** The items in the order of their scenes on the page. Those of one scene keep their order. */
export function inPageOrder<Item>(items: Item[], sceneOf: (item: Item) => string): Item[] {
  const place = (item: Item): number => {
    const index = ORDER.indexOf(sceneOf(item));
    return index < 0 ? ORDER.length : index;
  };
  return items.toSorted((a, b) => place(a) - place(b));
}
