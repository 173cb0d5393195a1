import { type AbstractText, BitmapText, Text as CanvasText, TextStyle, type TextStyleOptions } from 'pixi.js';
import type { Text } from '../../../components/index.ts';
import type { Entity } from '../../../src/index.ts';
import type { RenderApi } from '../../render/index.ts';
import type { Faults } from '../faults.ts';
import type { Font, Fonts } from './fonts.ts';
import { installSheet, planSheet } from './glyph-sheets.ts';
import type { Magnification } from './magnification.ts';
import type { Share, SharePool } from './share-pool.ts';
import { glyphKey, isTintable, type NamedStyle, type NamedStyles, styleKey, styleOptions } from './styles.ts';

/** The most texels that one text takes along a side, and in all. */
const MAX_SIDE = 4096;
const MAX_AREA = 2 ** 23;

/** What all of a game's labels share. */
export interface Press {
  readonly render: RenderApi;
  readonly faults: Faults;
  readonly fonts: Fonts;
  readonly named: NamedStyles;
  readonly magnification: Magnification;
  /** Pixi gives equal text in one style object one texture. */
  readonly styles: SharePool<TextStyle>;
  /** The names of bitmap fonts made from other fonts. */
  readonly sheets: SharePool<string>;
  /** How many times a label has been laid out. */
  layouts: number;
}

/** The Pixi object of one entity's `Text` or `BitmapText`. */
export class Label {
  readonly entity: Entity;
  view: AbstractText | undefined;
  readonly #kind: 'Text' | 'BitmapText';
  readonly #press: Press;
  #value: Text | undefined;
  #magnification = 0;
  #font: Share<Font> | undefined;
  #style: Share<TextStyle> | undefined;
  #sheet: Share<string> | undefined;
  #fault = '';

  constructor(entity: Entity, kind: 'Text' | 'BitmapText', press: Press) {
    this.entity = entity;
    this.#kind = kind;
    this.#press = press;
  }

  show(value: Text): void {
    this.#value = value;
    this.#magnification = this.#press.magnification.of(this.entity);
    try {
      this.#layOut(value);
      this.#fault = '';
    } catch (error) {
      this.#dropView();
      if (`${error}` !== this.#fault)
        this.#press.faults.report(`${this.#kind} on entity ${this.entity}`, error);
      this.#fault = `${error}`;
    }
  }

  /** Follows a change of zoom, scale or pixel ratio. */
  sharpen(): void {
    if (this.#value && this.#press.magnification.of(this.entity) !== this.#magnification)
      this.show(this.#value);
  }

  destroy(): void {
    const { fonts, styles, sheets } = this.#press;
    this.#dropView();
    fonts.release(this.#font);
    styles.release(this.#style);
    sheets.release(this.#sheet);
  }

  #layOut(value: Text): void {
    const press = this.#press;
    const named = press.named.get(value.style);
    if (value.style !== '' && !named) {
      throw new Error(`no style is named "${value.style}". Call game.display.defineStyle first.`);
    }
    this.#font = press.fonts.swap(this.#font, [named?.options.fontFamily ?? value.font].flat().join());
    const font = this.#font.item;
    if (this.#kind === 'BitmapText' && font.isLoading) {
      this.#dropView();
      return;
    }
    const options = (): TextStyleOptions => ({
      ...styleOptions(value, font, named),
      fontFamily: font.family,
    });
    const sheet = this.#kind === 'BitmapText' ? this.#chooseSheet(value, font, named, options) : undefined;
    this.#style = press.styles.swap(
      this.#style,
      `${styleKey(value, font, named)} ${this.#kind} ${sheet}`,
      () => new TextStyle(this.#kind === 'Text' ? padded(options()) : forSheet(options(), sheet)),
    );
    const style = this.#style.item;
    const view = this.view ?? this.#createView(style);
    if (view.style !== style) view.style = style;
    view.text = value.text;
    view.alpha = Math.min(1, Math.max(0, value.alpha));
    this.#place(view, value);
    press.layouts++;
  }

  /** A real bitmap font is its own sheet. */
  #chooseSheet(
    value: Text,
    font: Font,
    named: NamedStyle | undefined,
    options: () => TextStyleOptions,
  ): string | undefined {
    const { sheets } = this.#press;
    if (font.bitmap) {
      sheets.release(this.#sheet);
      this.#sheet = undefined;
      return undefined;
    }
    const size = Number.parseFloat(`${named?.options.fontSize ?? value.size}`);
    const plan = planSheet(value.text, size * this.#magnification);
    this.#sheet = sheets.swap(this.#sheet, `${glyphKey(value, font, named)} ${JSON.stringify(plan)}`, () =>
      installSheet(options(), plan, isTintable(value, named)),
    );
    return this.#sheet.item;
  }

  #createView(style: TextStyle): AbstractText {
    // Over the entity's other Pixi objects, whichever came first.
    const options = { style, zIndex: 1 };
    this.view = this.#kind === 'Text' ? new CanvasText(options) : new BitmapText(options);
    this.#press.render.attach(this.entity, this.view);
    return this.view;
  }

  #place(view: AbstractText, { anchorX, anchorY }: Text): void {
    const { width, height } = view.bounds;
    const wanted = this.#magnification;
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

/** Leaves room for italics and accents, which reach outside the box that Pixi measures and would be cut off. */
const padded = (options: TextStyleOptions): TextStyleOptions => ({
  padding: Math.ceil(Number.parseFloat(`${options.fontSize}`) / 4),
  ...options,
});

const forSheet = (options: TextStyleOptions, sheet: string | undefined): TextStyleOptions =>
  sheet === undefined ? options : { ...options, fontFamily: sheet };
