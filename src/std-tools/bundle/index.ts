export { type Bundle, bundle } from './bundle.ts';
export { filesInMemory, type ModuleFiles } from './files.ts';
