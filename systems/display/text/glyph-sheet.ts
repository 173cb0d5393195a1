import {
  AbstractBitmapFont,
  Cache,
  CanvasTextMetrics,
  type CharData,
  Color,
  getCanvasFillStyle,
  ImageSource,
  Rectangle,
  TextStyle,
  type TextStyleOptions,
  Texture,
  uid,
} from 'pixi.js';
import { unbindSource } from '../../assets/index.ts';
import { cssFont, measuringContext, shadowReach } from './measure.ts';

// Lengths here are in pixels of a font of this size, at which Pixi lays glyphs out.
const SIZE = 100;
const PAGE = 512;
/** Clear space round a glyph, which keeps its neighbours out of its mipmaps. */
const GUTTER = 6;
/** How many glyphs at resolution 1 the sheet for one text may have room for. */
const ROOM = 2048;

/** Rounds up to whole texels of the coarsest sheet, so that all glyphs lie alike on the grid. */
const onGrid = (length: number): number => 4 * Math.ceil(length / 4);

/** The resolution, a power of two, for a text whose glyphs are this many of the screen's pixels tall. */
export function sheetResolution(text: string, pixels: number): number {
  const wanted = Math.ceil(Math.log2(pixels / SIZE));
  const affordable = Math.floor(Math.log2(ROOM / new Set(text).size) / 2);
  return 2 ** Math.max(-2, Math.min(2, wanted, affordable));
}

/**
 * A bitmap font that is drawn from a browser's font, and gains glyphs as they are needed. Pixi's own crops a glyph
 * to its line, takes a ligature for kerning, and measures every pair of glyphs.
 */
export class GlyphSheet extends AbstractBitmapFont<GlyphSheet> {
  override readonly fontFamily: string = `bolide-glyphs-${uid('textStyle')}`;
  override readonly fontMetrics: AbstractBitmapFont<GlyphSheet>['fontMetrics'];
  override readonly lineHeight: number;
  override readonly applyFillAsTint: boolean;
  readonly #style: TextStyle;
  readonly #font: string;
  readonly #resolution: number;
  /** The size of these glyphs, against the size that the style's stroke and shadow are given for. */
  readonly #growth: number;
  /** The last page, and the row of glyphs that is being filled on it. */
  #context: CanvasRenderingContext2D | undefined;
  readonly #row = new Rectangle();

  /** With `isTinted`, the glyphs are white, and each text tints them. */
  constructor(options: TextStyleOptions, resolution: number, isTinted: boolean) {
    super();
    this.#style = new TextStyle({ ...options, ...(isTinted && { fill: 0xffffff }) });
    this.#font = cssFont({ ...options, fontSize: SIZE });
    this.#resolution = resolution;
    this.#growth = SIZE / this.#style.fontSize;
    this.applyFillAsTint = isTinted;
    this.fontMetrics = CanvasTextMetrics.measureFont(this.#font);
    this.lineHeight = this.fontMetrics.fontSize || SIZE;
    this.ensureCharacters(' ');
    Cache.set(`${this.fontFamily}-bitmap`, this);
  }

  /** Pixi calls this before it lays a text out. */
  ensureCharacters(text: string): void {
    let previous = '';
    for (const letter of CanvasTextMetrics.graphemeSegmenter(text)) {
      this.chars[letter] ??= this.#createGlyph(letter);
      if (previous !== '') this.chars[letter].kerning[previous] ??= this.#kerning(previous, letter);
      previous = letter;
    }
  }

  override destroy(): void {
    Cache.remove(`${this.fontFamily}-bitmap`);
    for (const { texture } of this.pages) unbindSource(texture.source);
    super.destroy(true);
  }

  #measure(text: string): TextMetrics {
    return measuringContext(this.#font).measureText(text);
  }

  #kerning(first: string, second: string): number {
    const apart = this.chars[first].xAdvance + this.chars[second].xAdvance;
    // A zero-width non-joiner keeps the pair from becoming a ligature.
    const unjoined = this.#measure(`${first}\u200c${second}`).width - apart;
    if (Math.abs(unjoined) > 0.01) return unjoined;
    // In WebKit, it also stops kerning if the font has no glyph for it. There, a likely ligature is left alone.
    const joined = this.#measure(first + second).width - apart;
    return first === 'f' || Math.abs(joined) > SIZE / 5 ? 0 : joined;
  }

  #createGlyph(letter: string): CharData {
    const ink = this.#measure(letter);
    const glyph = {
      id: letter.codePointAt(0) ?? 0,
      xOffset: 0,
      yOffset: 0,
      xAdvance: ink.width,
      kerning: {},
    };
    if (letter.trim() === '') return glyph;
    const stroke = (this.#style._stroke?.width ?? 0) * this.#growth;
    const margin = GUTTER + stroke + shadowReach(this.#style) * this.#growth;
    const reach = (length: number, most: number): number =>
      Math.min(onGrid(Math.max(0, length) + margin), most);
    // Ink that would not fit on a page is cut off.
    const [left, top] = [
      reach(ink.actualBoundingBoxLeft, PAGE / 2),
      reach(ink.actualBoundingBoxAscent, PAGE / 2),
    ];
    const frame = this.#findRoom(
      left + reach(ink.actualBoundingBoxRight, PAGE - left),
      top + reach(ink.actualBoundingBoxDescent, PAGE - top),
    );
    const { source } = this.pages[this.pages.length - 1].texture;
    this.#paint(letter, ink.width, frame, left + stroke / 2, top + stroke / 2);
    source.update();
    const texture = new Texture({ source, frame });
    return { ...glyph, xOffset: -left, yOffset: this.fontMetrics.ascent - top, texture };
  }

  /** Packs glyphs in rows, and starts a page when the last is full. */
  #findRoom(width: number, height: number): Rectangle {
    const row = this.#row;
    if (row.width + width > PAGE) row.set(0, row.bottom, 0, 0);
    if (!this.#context || row.y + height > PAGE) {
      const resolution = this.#resolution;
      const canvas = document.createElement('canvas');
      canvas.width = canvas.height = PAGE * resolution;
      // In main memory, where its pixels outlive a lost graphics context.
      this.#context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
      const alphaMode = 'premultiply-alpha-on-upload';
      const source = new ImageSource({ resource: canvas, resolution, alphaMode, autoGenerateMipmaps: true });
      this.pages.push({ texture: new Texture({ source }) });
      row.set(0, 0, 0, 0);
    }
    const frame = new Rectangle(row.width, row.y, width, height);
    row.set(0, row.y, row.width + width, Math.max(row.height, height));
    return frame;
  }

  /** Paints a glyph with its origin at `x`, `y` within `frame`. */
  #paint(letter: string, width: number, frame: Rectangle, x: number, y: number): void {
    const context = this.#context as CanvasRenderingContext2D;
    const { _fill: fill, _stroke: stroke, dropShadow } = this.#style;
    const { lineHeight } = this;
    const { ascent } = this.fontMetrics;
    // A gradient is laid over the glyph's own box.
    const box = { width, height: lineHeight, lineHeight, lines: [letter] } as CanvasTextMetrics;
    context.save();
    context.scale(this.#resolution, this.#resolution);
    context.beginPath();
    context.rect(frame.x, frame.y, frame.width, frame.height);
    context.clip();
    context.translate(frame.x + x, frame.y + y - ascent);
    context.font = this.#font;
    if (dropShadow) {
      // Shadows ignore the canvas's transform.
      const scale = this.#growth * this.#resolution;
      context.shadowColor = Color.shared.setValue(dropShadow.color).setAlpha(dropShadow.alpha).toRgbaString();
      context.shadowBlur = dropShadow.blur * scale;
      context.shadowOffsetX = Math.cos(dropShadow.angle) * dropShadow.distance * scale;
      context.shadowOffsetY = Math.sin(dropShadow.angle) * dropShadow.distance * scale;
    }
    if (stroke?.width) {
      Object.assign(context, { lineJoin: stroke.join, miterLimit: stroke.miterLimit });
      context.lineWidth = stroke.width * this.#growth;
      context.strokeStyle = getCanvasFillStyle(stroke, context, box);
      context.strokeText(letter, 0, ascent);
      context.shadowColor = 'transparent';
    }
    if (fill) {
      context.fillStyle = getCanvasFillStyle(fill, context, box);
      context.fillText(letter, 0, ascent);
    }
    context.restore();
  }
}
