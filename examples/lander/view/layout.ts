// Where the instruments go. The canvas fills the page, so that text keeps its size on a phone.

/** The size of the canvas, in CSS pixels. It follows the window. */
export interface Screen {
  readonly width: number;
  readonly height: number;
}

/** The size that the sky and the camera's zoom were designed for. */
export const DESIGN: Screen = { width: 960, height: 600 };
export const RADAR: Screen = { width: 240, height: 60 };
/** The widths of the two groups of readouts. */
const FLIGHT = 330;
const MISSION = 280;
const MARGIN = 14;
const ROW = 46;

/** A wide screen has one row, with the radar in it. The radar moves under it first, and then the row splits in two. */
export function layoutOf({ width, height }: Screen) {
  const spare = width - FLIGHT - MISSION - 2 * MARGIN;
  const hasRadarRow = spare >= RADAR.width + 40;
  const isSplit = spare < 0;
  const panel = hasRadarRow ? RADAR.height + 24 : ROW * (isSplit ? 2 : 1) + 8;
  const top = hasRadarRow ? 30 : 16;
  const radarScale = hasRadarRow ? 1 : 0.7;
  return {
    panel,
    flight: { x: MARGIN, y: top },
    mission: isSplit ? { x: MARGIN, y: top + ROW } : { x: width - MARGIN - MISSION, y: top },
    radar: {
      x: hasRadarRow ? Math.max((width - RADAR.width) / 2, MARGIN + FLIGHT + 10) : MARGIN,
      y: hasRadarRow ? 12 : panel + 8,
      scale: radarScale,
    },
    banner: {
      x: width / 2,
      y: panel + (isSplit ? RADAR.height * radarScale + 24 : 16),
      size: Math.floor(Math.min(36, width / 13, height / 13)),
    },
  };
}
