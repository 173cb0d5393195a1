// A save as JSON, to read, compare or edit by hand.
export { saveFromJson } from './save-from-json.ts';
export { saveToJson } from './save-to-json.ts';
