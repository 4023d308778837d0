/** v86 imports these only where it finds itself in Node, so a build for the browser leaves them unresolved. */
export const V86_NODE_IMPORTS = ['crypto', 'fs', 'perf_hooks', /^node:/];
