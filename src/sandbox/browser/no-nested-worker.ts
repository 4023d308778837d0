// Where it finds `Worker` as it loads, v86 starts one from a blob: URL as a timer, which a strict content
// security policy forbids. The emulator has a scheduler of its own.
Reflect.deleteProperty(globalThis, 'Worker');
