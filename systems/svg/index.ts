// SVG files as entities. svg-plugin.ts ties the parts together:
//   files/            fetching, reading and checking a file
//   svg-cache.ts      the files in use, shared by URL; each is an `SvgImage`
//   svg-entities.ts   a view for each entity; svg-view.ts chooses its route from how it is seen (projection.ts)
//   flat-polygons.ts  the vector route, and the list of what may take it
//   raster/           the raster route: tiles at the screen's resolution, within a budget

export { type SvgApi, type SvgOptions, type SvgReport, svg } from './svg-plugin.ts';
