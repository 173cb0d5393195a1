import {
  type AbstractText,
  BitmapText,
  Text as CanvasText,
  CanvasTextMetrics,
  TextStyle,
  type TextStyleOptions,
} from 'pixi.js';
import type { Text } from '../../../components/index.ts';
import type { Entity, World } from '../../../src/index.ts';
import { entityLabel, type ProblemReporter } from '../../../src/plugin-kit/index.ts';
import type { RenderApi } from '../../render/index.ts';
import { problemWith } from '../problem.ts';
import type { Font, Fonts, Glyphs } from './fonts.ts';
import { GlyphSheet, sheetResolution } from './glyph-sheet.ts';
import { cssFont, measuringContext, overhangOf } from './measure.ts';
import type { PixelScale } from './pixel-scale.ts';
import type { CacheEntry, RefCountedCache } from './ref-counted-cache.ts';
import { prepareText, shapedScriptOf } from './scripts.ts';
import { glyphKey, isTintable, type NamedStyle, type NamedStyles, styleKey, styleOptions } from './styles.ts';

/** The most texels that one text takes along a side, and in all. */
const MAX_SIDE = 4096;
const MAX_AREA = 2 ** 23;

/** What all of a game's labels share. */
export interface LabelContext {
  readonly world: World;
  readonly render: RenderApi;
  readonly problems: ProblemReporter;
  readonly fonts: Fonts;
  readonly named: NamedStyles;
  readonly pixelScale: PixelScale;
  /** Pixi gives equal text in one style object one texture. */
  readonly styles: RefCountedCache<TextStyle>;
  readonly sheets: RefCountedCache<GlyphSheet>;
  /** The scripts that a `BitmapText` has been warned of. */
  readonly warnedScripts: Set<string>;
  /** How many times a label has been laid out. */
  layouts: number;
}

/** The Pixi object of one entity's `Text` or `BitmapText`. */
export class Label {
  readonly entity: Entity;
  view: AbstractText | undefined;
  readonly #kind: 'Text' | 'BitmapText';
  readonly #context: LabelContext;
  #value: Text | undefined;
  #pixelScale = 0;
  #font: CacheEntry<Font> | undefined;
  #style: CacheEntry<TextStyle> | undefined;
  #sheet: CacheEntry<GlyphSheet> | undefined;
  /** What was last reported, so that each change of a broken text does not report it again. */
  #problem = '';

  constructor(entity: Entity, kind: 'Text' | 'BitmapText', context: LabelContext) {
    this.entity = entity;
    this.#kind = kind;
    this.#context = context;
  }

  show(value: Text): void {
    this.#value = value;
    this.#pixelScale = this.#context.pixelScale.of(this.entity);
    try {
      this.#layOut(value);
      this.#problem = '';
    } catch (error) {
      this.#dropView();
      if (`${error}` !== this.#problem) this.#context.problems.report(problemWith(this.#description, error));
      this.#problem = `${error}`;
    }
  }

  /** Follows a change of zoom, scale or pixel ratio. */
  sharpen(): void {
    if (this.#value && this.#context.pixelScale.of(this.entity) !== this.#pixelScale) this.show(this.#value);
  }

  destroy(): void {
    const { fonts, styles, sheets } = this.#context;
    this.#dropView();
    fonts.release(this.#font);
    styles.release(this.#style);
    sheets.release(this.#sheet);
  }

  get #description(): string {
    return `${this.#kind} on entity ${entityLabel(this.#context.world, this.entity)}`;
  }

  #layOut(value: Text): void {
    const context = this.#context;
    const named = context.named.get(value.style);
    if (value.style !== '' && !named) {
      throw new Error(`no style is named "${value.style}". Call game.display.defineStyle first.`);
    }
    this.#font = context.fonts.swap(this.#font, [named?.options.fontFamily ?? value.font].flat().join());
    const font = this.#font.item;
    if (this.#kind === 'BitmapText' && font.isLoading) {
      this.#dropView();
      return;
    }
    const isBitmap = this.#kind === 'BitmapText';
    const options: TextStyleOptions = { ...styleOptions(value, font, named), fontFamily: font.family };
    const size = Number.parseFloat(`${options.fontSize}`);
    const glyphs = isBitmap ? this.#chooseGlyphs(value, font, named, options, size) : undefined;
    const { text, overrides } = prepareText(value.text, options, isBitmap, advanceIn(glyphs, options, size));
    const overhang = isBitmap && font.bitmap ? 0 : overhangOf(value.text, options);
    if (isBitmap) this.#warnOfScript(value.text);
    if (this.#sheet) overrides.fontFamily = this.#sheet.item.fontFamily;
    // In steps of a quarter of the size, so that most texts share a style.
    if (!isBitmap)
      overrides.padding = options.padding ?? Math.ceil((size / 4) * (Math.floor((4 * overhang) / size) + 1));
    this.#style = context.styles.swap(
      this.#style,
      `${styleKey(value, font, named)} ${JSON.stringify(overrides)}`,
      () => new TextStyle({ ...options, ...overrides }),
    );
    const style = this.#style.item;
    const view = this.view ?? this.#createView(style);
    if (view.style !== style) view.style = style;
    view.text = text;
    view.alpha = Math.min(1, Math.max(0, value.alpha));
    this.#place(view, value, overhang);
    context.layouts++;
  }

  /** A real bitmap font has its own glyphs. Any other font gets a sheet. */
  #chooseGlyphs(
    value: Text,
    font: Font,
    named: NamedStyle | undefined,
    options: TextStyleOptions,
    size: number,
  ): Glyphs {
    const { sheets } = this.#context;
    if (font.bitmap) {
      sheets.release(this.#sheet);
      this.#sheet = undefined;
      return font.bitmap;
    }
    const resolution = sheetResolution(value.text, size * this.#pixelScale);
    this.#sheet = sheets.swap(
      this.#sheet,
      `${glyphKey(value, font, named)} ${resolution}`,
      () => new GlyphSheet(options, resolution, isTintable(value, named)),
    );
    return this.#sheet.item;
  }

  #warnOfScript(text: string): void {
    const script = shapedScriptOf(text);
    if (!script || this.#context.warnedScripts.has(script)) return;
    this.#context.warnedScripts.add(script);
    console.warn(
      `${this.#description} has ${script} letters, which it can neither order nor join. Use Text for them.`,
    );
  }

  #createView(style: TextStyle): AbstractText {
    // Over the entity's other Pixi objects, whichever came first.
    const options = { style, zIndex: 1 };
    this.view = this.#kind === 'Text' ? new CanvasText(options) : new BitmapText(options);
    this.#context.render.attach(this.entity, this.view);
    return this.view;
  }

  #place(view: AbstractText, { anchorX, anchorY }: Text, overhang: number): void {
    const { width, height } = view.bounds;
    // Filters and culling go by these bounds. Every entity's have a pixel to spare.
    Object.assign(view, {
      boundsArea: overhang > 1 ? view.bounds.rectangle.clone().pad(overhang) : undefined,
    });
    const wanted = this.#pixelScale;
    // Pixi's own anchor would leave a text of odd width half a pixel off, and blurred.
    view.position.set(
      Math.round(-anchorX * width * wanted) / wanted,
      Math.round(-anchorY * height * wanted) / wanted,
    );
    if (this.#kind !== 'Text') return;
    const margin = 2 * view.style._getFinalPadding() + 1;
    const [across, down] = [width + margin, height + margin];
    const resolution = Math.min(
      wanted,
      MAX_SIDE / Math.max(across, down),
      Math.sqrt(MAX_AREA / (across * down)),
    );
    if (view.resolution !== resolution) view.resolution = resolution;
  }

  #dropView(): void {
    this.view?.destroy();
    this.view = undefined;
  }
}

/** Measures how far a piece of text moves the pen: in a bitmap font's glyphs, or else in the browser's font. */
function advanceIn(
  glyphs: Glyphs | undefined,
  options: TextStyleOptions,
  size: number,
): (text: string) => number {
  if (!glyphs) return (text) => measuringContext(cssFont(options)).measureText(text).width;
  return (text) => {
    glyphs.ensureCharacters?.(text);
    const letters = CanvasTextMetrics.graphemeSegmenter(text);
    const advance = letters.reduce((sum, letter) => sum + (glyphs.chars[letter]?.xAdvance ?? 0), 0);
    return (advance * size) / glyphs.baseMeasurementFontSize;
  };
}
