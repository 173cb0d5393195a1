// A panel for looking into a running game. Only inspector-plugin.ts is loaded with the game; the rest, on opening:
//   panel/      the frame of it: time controls, frame graph, and the tabs for resources, systems and physics
//   entities/   the list of entities, and the editor of the chosen one
//   fields/     a control for each type of field
//   canvas/     picking and outlining, loaded only where the game is drawn
//   replay-guard.ts   ends a recording before an edit, and refuses edits while a replay plays

export { type InspectorApi, type InspectorOptions, inspector } from './inspector-plugin.ts';
