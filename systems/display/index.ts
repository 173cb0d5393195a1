// Text and Pixi objects as components. mirror.ts makes and frees a Pixi object for each entity that has one:
//   text/      Text and BitmapText: their styles, fonts, glyph sheets and sharpness
//   objects/   PixiObject: containers from the game's factories, and its drawings on a Graphics

export { type DisplayApi, display } from './display-plugin.ts';
export type { Drawing, ObjectContext, ObjectFactory } from './objects/definition.ts';
