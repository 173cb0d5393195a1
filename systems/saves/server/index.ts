// The server's side of `httpStore`, for Node.

export { folderStore } from './folder-store.ts';
export { type SaveHandlerOptions, saveHandler } from './save-handler.ts';
