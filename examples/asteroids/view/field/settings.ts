/** What the page chooses for the field. It is read in every frame, so keep the object and change it. */
export interface FieldSettings {
  /** No screen shake, flashes, flicker or drifting stars, and less debris. */
  reducedMotion: boolean;
  /** Leave it out to set `game.audio.muted` yourself. */
  muted?: boolean;
  /** Turns the floating scores, in radians, for a page that turns the canvas the other way. */
  textAngle?: number;
}
