import type { Renderer, TextStyle } from 'pixi.js';
import { BitmapText, Text } from '../../../components/index.ts';
import type { Entity, World } from '../../../src/index.ts';
import type { AssetsApi } from '../../assets/index.ts';
import type { RenderApi } from '../../render/index.ts';
import type { Faults } from '../faults.ts';
import { Mirror } from '../mirror.ts';
import { Fonts } from './fonts.ts';
import type { GlyphSheet } from './glyph-sheet.ts';
import { Label, type Press } from './label.ts';
import { Magnification } from './magnification.ts';
import { SharePool } from './share-pool.ts';
import { NamedStyles } from './styles.ts';

const LAYOUTS_BETWEEN_PRUNES = 1000;

/** The Pixi objects of all entities that have a `Text` or a `BitmapText`. */
export class Labels {
  readonly styles = new NamedStyles();
  readonly fonts: Fonts;
  readonly #press: Press;
  readonly #mirrors;
  #stylesRevision = 0;

  constructor(world: World, render: RenderApi, faults: Faults, findAssets: () => AssetsApi | undefined) {
    this.fonts = new Fonts(findAssets, faults);
    const press: Press = {
      render,
      faults,
      fonts: this.fonts,
      named: this.styles,
      magnification: new Magnification(world, render),
      styles: new SharePool<TextStyle>(),
      sheets: new SharePool<GlyphSheet>((sheet) => sheet.destroy()),
      warnedScripts: new Set(),
      layouts: 0,
    };
    this.#press = press;
    this.#mirrors = [
      new Mirror(world, Text, (entity) => new Label(entity, 'Text', press)),
      new Mirror(world, BitmapText, (entity) => new Label(entity, 'BitmapText', press)),
    ];
  }

  /** Catches up with the world, the fonts and the screen. */
  update(): void {
    const isStale = this.fonts.update() || this.styles.revision !== this.#stylesRevision;
    this.#stylesRevision = this.styles.revision;
    const mayAllBlur = this.#press.magnification.update(this.#sharpen);
    for (const mirror of this.#mirrors) {
      mirror.update(isStale);
      if (mayAllBlur) for (const label of mirror.bySlot.values()) label.sharpen();
    }
  }

  measure(entity: Entity): { width: number; height: number } {
    this.update();
    const label = this.#mirrors[0].find(entity) ?? this.#mirrors[1].find(entity);
    if (!label)
      throw new Error(`Entity ${entity} has no text to measure: it is dead, or has no Text or BitmapText.`);
    const { width, height } = label.view?.bounds ?? { width: 0, height: 0 };
    return { width, height };
  }

  /** Frees the styles, glyph sheets and fonts that no label uses. */
  sweep(): void {
    const press = this.#press;
    press.styles.sweep();
    press.sheets.sweep();
    this.fonts.sweep();
    if (press.layouts < LAYOUTS_BETWEEN_PRUNES) return;
    press.layouts = 0;
    pruneTextKeys(press.render.renderer);
  }

  destroy(): void {
    for (const mirror of this.#mirrors) mirror.destroy();
    this.#press.sheets.sweep();
    this.fonts.destroy();
  }

  readonly #sharpen = (slot: number): void => {
    for (const mirror of this.#mirrors) mirror.bySlot.get(slot)?.sharpen();
  };
}

/** Pixi keeps a key, with the whole text in it, for every text that it has ever drawn. */
function pruneTextKeys({ canvasText }: Renderer): void {
  const textures: Record<string, unknown> | undefined =
    canvasText && Reflect.get(canvasText, '_activeTextures');
  for (const key in textures) if (textures[key] === null) delete textures[key];
}
