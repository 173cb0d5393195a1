// Text and Pixi objects as components. Each entity that has one gets a Pixi object, which is attached to it:
//   text/      Text and BitmapText: their styles, fonts, scripts, line breaks, glyph sheets and sharpness
//   objects/   PixiObject: containers from the game's factories, and its drawings on a Graphics

export { type DisplayApi, display } from './display-plugin.ts';
export type { Drawing, ObjectContext, ObjectFactory } from './objects/definition.ts';
