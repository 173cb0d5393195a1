// What physics and the shape components need of the table of shapes. Not public: a new shape may bring a new piece.
export { chainFault, isNearEdge, isNearLine } from './line.ts';
export { kindOf, SHAPE_NAMES } from './shape-table.ts';
export { mapPiece, shapePieces } from './shapes.ts';
