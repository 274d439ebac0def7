// The entry point of the transfer code. It is loaded on demand, when a run first transfers something.
export { downloadToDisk, downloadToMemory } from './download.js';
export { findSources, MissingSourceError } from './local/sources.js';
export { ProgressTracker } from './progress-tracker.js';
export { SharedTransferState } from './shared-state.js';
export { assertSafeToDeleteIn, sync } from './sync.js';
export { TransferError } from './transfer-error.js';
export { uploadBytes, uploadPaths, uploadStream } from './upload.js';
