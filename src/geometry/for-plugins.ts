// What physics and the shape components need of the table of shapes. Not public: a new shape may bring a new piece.
export { GRID, joinRings, snap, splitRings } from './holes.ts';
export { chainFault, isNearEdge, isNearLine, nearestOnEdge } from './line.ts';
export { MAX_OUTLINE_POINTS, signedArea, turn } from './outline.ts';
export { kindOf, SHAPE_NAMES } from './shape-table.ts';
export { mapPiece, shapePieces } from './shapes.ts';
