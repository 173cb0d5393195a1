import type { Renderer, TextStyle } from 'pixi.js';
import { BitmapText, DrawOrder, Scale, Text } from '../../../components/index.ts';
import type { Entity, Query, World } from '../../../src/index.ts';
import {
  type ChangeTracker,
  type EntityObjects,
  entityLabel,
  objectPerEntity,
  type ProblemReporter,
  trackChanges,
} from '../../../src/plugin-kit/index.ts';
import type { AssetsApi } from '../../assets/index.ts';
import type { RenderApi } from '../../render/index.ts';
import { Fonts } from './fonts.ts';
import type { GlyphSheet } from './glyph-sheet.ts';
import { Label, type LabelContext } from './label.ts';
import { PixelScale } from './pixel-scale.ts';
import { RefCountedCache } from './ref-counted-cache.ts';
import { NamedStyles } from './styles.ts';

const LAYOUTS_BETWEEN_PRUNES = 1000;

/** The Pixi objects of all entities that have a `Text` or a `BitmapText`. */
export class Labels {
  readonly styles = new NamedStyles();
  readonly fonts: Fonts;
  readonly #context: LabelContext;
  /** Those of `Text`, and those of `BitmapText`. */
  readonly #labels: readonly EntityObjects<Label>[];
  readonly #lettered: Query;
  readonly #rescaled: ChangeTracker;
  #stylesRevision = 0;

  constructor(
    world: World,
    render: RenderApi,
    problems: ProblemReporter,
    findAssets: () => AssetsApi | undefined,
  ) {
    this.fonts = new Fonts(findAssets, problems);
    const context: LabelContext = {
      world,
      render,
      problems,
      fonts: this.fonts,
      named: this.styles,
      pixelScale: new PixelScale(world, render),
      styles: new RefCountedCache<TextStyle>(),
      sheets: new RefCountedCache<GlyphSheet>((sheet) => sheet.destroy()),
      warnedScripts: new Set(),
      layouts: 0,
    };
    this.#context = context;
    this.#labels = [Text, BitmapText].map((component) =>
      objectPerEntity(world, world.query(component), {
        watch: [component],
        create: (entity) => new Label(entity, component === Text ? 'Text' : 'BitmapText', context),
        update: (label, entity) => label.show(world.get(entity, component as typeof Text)),
        destroy: (label) => label.destroy(),
      }),
    );
    this.#lettered = world.query({ any: [Text, BitmapText] });
    this.#rescaled = trackChanges(world, [Scale, DrawOrder]);
  }

  /** Catches up with the world, the fonts and the screen. */
  update(): void {
    const [texts, bitmapTexts] = this.#labels;
    if (this.#lettered.size + texts.size + bitmapTexts.size === 0) return;
    const isStale = this.fonts.update() || this.styles.revision !== this.#stylesRevision;
    this.#stylesRevision = this.styles.revision;
    const hasZoomed = this.#context.pixelScale.update();
    texts.sync(isStale);
    bitmapTexts.sync(isStale);
    const rescaled = this.#rescaled.take();
    // A game may scale or sort thousands of sprites in each frame, so visit whichever list is shorter.
    const slots = hasZoomed || rescaled.length > this.#lettered.size ? this.#lettered.slots : rescaled;
    for (let i = 0; i < slots.length; i++) {
      const entity = this.#context.world.entityAt(slots[i]);
      texts.get(entity)?.sharpen();
      bitmapTexts.get(entity)?.sharpen();
    }
  }

  measure(entity: Entity): { width: number; height: number } {
    this.update();
    const label = this.#labels[0].get(entity) ?? this.#labels[1].get(entity);
    if (!label) {
      const subject = `Entity ${entityLabel(this.#context.world, entity)}`;
      throw new Error(`${subject} has no text to measure: it is dead, or has no Text or BitmapText.`);
    }
    const { width, height } = label.view?.bounds ?? { width: 0, height: 0 };
    return { width, height };
  }

  /** Frees the styles, glyph sheets and fonts that no label uses. */
  sweep(): void {
    const context = this.#context;
    context.styles.sweep();
    context.sheets.sweep();
    this.fonts.sweep();
    if (context.layouts < LAYOUTS_BETWEEN_PRUNES) return;
    context.layouts = 0;
    pruneTextKeys(context.render.renderer);
  }

  destroy(): void {
    for (const labels of this.#labels) labels.clear();
    this.#context.sheets.sweep();
    this.fonts.destroy();
  }
}

/** Pixi keeps a key, with the whole text in it, for every text that it has ever drawn. */
function pruneTextKeys({ canvasText }: Renderer): void {
  const textures: Record<string, unknown> | undefined =
    canvasText && Reflect.get(canvasText, '_activeTextures');
  for (const key in textures) if (textures[key] === null) delete textures[key];
}
