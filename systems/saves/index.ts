// Named saves, the stores that keep them, and files that a player takes away or brings.

export { browserStore } from './browser/browser-store.ts';
export { downloadFile } from './download-file.ts';
export { type HttpStoreOptions, httpStore } from './http-store.ts';
export { memoryStore } from './memory-store.ts';
export { type PickedFile, type PickFileOptions, pickFile } from './pick-file.ts';
export { MAX_SAVE_NAME_LENGTH } from './save-name.ts';
export { type SaveInfo, type SaveStore, SaveStoreError } from './save-store.ts';
export { type SavesApi, type SavesOptions, saves } from './saves-plugin.ts';
