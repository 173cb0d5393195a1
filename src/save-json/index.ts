// Saves for people to read: as JSON to edit by hand, or as a list of their differences.
export { type DiffOptions, diffSaves, type SaveDifference } from './diff-saves.ts';
export { saveFromJson } from './save-from-json.ts';
export { saveToJson } from './save-to-json.ts';
