/** The meshes of one layer. */
export interface LayerContent {
  /** Shows another tile in a cell, by its index. */
  setCell?(index: number, cell: number): void;
  destroy(): void;
}
