import { Rectangle, Texture } from 'pixi.js';
import { DataTexture, type RenderApi } from '../../../render/index.ts';
import type { MapRectangle, Tileset } from '../../model/map.ts';
import { Pages, type Sheet } from './pages.ts';

const SIZINGS: readonly Tileset['sizing'][] = ['own', 'stretch', 'fit'];
/** In place of a page, which is counted from 1. */
const [NOTHING, COLOR] = [0, -1];

/** What one number draws: a rectangle of a sheet, or a colour. */
export interface Picture extends MapRectangle {
  readonly sheet?: Sheet;
  readonly color?: number;
  readonly tileset?: Tileset;
}

/** Pictures by number, as the shaders read them. */
export class Atlas {
  /** For the `textures` of a mesh. */
  readonly textures: Readonly<Record<string, DataTexture | Texture>>;
  readonly pageCount: number;
  readonly #pictures: readonly (Picture | undefined)[];
  readonly #pages: Pages;
  readonly #records: DataTexture;

  constructor(pictures: readonly (Picture | undefined)[], render: RenderApi) {
    const sheets = new Set<Sheet>();
    for (const picture of pictures) if (picture?.sheet) sheets.add(picture.sheet);
    this.#pictures = pictures;
    this.#pages = new Pages([...sheets], render);
    this.#records = new DataTexture(4);
    this.#records.reserve(pictures.length * 2);
    for (let number = 0; number < pictures.length; number++) this.show(number, number);
    const pages = this.#pages.textures.map((texture, page) => [`uPage${page}`, texture]);
    this.textures = { uPictures: this.#records, ...Object.fromEntries(pages) };
    this.pageCount = pages.length;
  }

  /** Makes `number` draw the picture of `shown`. */
  show(number: number, shown: number): void {
    const picture = this.#pictures[shown];
    if (!picture) return;
    const { sheet, color, tileset } = picture;
    const spot = sheet && this.#pages.spots.get(sheet);
    const { floats } = this.#records;
    const at = number * 8;
    floats[at] = spot ? spot.x + picture.x : (color ?? 0);
    floats[at + 1] = spot ? spot.y + picture.y : 0;
    floats[at + 2] = picture.width;
    floats[at + 3] = picture.height;
    floats[at + 4] = tileset?.offset.x ?? 0;
    floats[at + 5] = tileset?.offset.y ?? 0;
    floats[at + 6] = tileset ? SIZINGS.indexOf(tileset.sizing) : 0;
    floats[at + 7] = spot ? spot.page + 1 : color === undefined ? NOTHING : COLOR;
    this.#records.touch(number * 2);
  }

  /** A new texture of one picture, for sprites. Destroy it before the atlas. */
  cut(number: number): Texture | undefined {
    const picture = this.#pictures[number];
    const spot = picture?.sheet && this.#pages.spots.get(picture.sheet);
    if (!spot) return undefined;
    const { source } = this.#pages.textures[spot.page];
    const { x, y, width, height } = picture;
    const frame = new Rectangle(spot.x + x, spot.y + y, width, height).scale(1 / source.resolution);
    return new Texture({ source, frame, orig: new Rectangle(0, 0, width, height) });
  }

  destroy(): void {
    this.#records.destroy();
    this.#pages.destroy();
  }
}
