/**
 * V8 optimises each of v86's modules soon after its first use, on threads that together fill half a core. With this
 * it waits for the ones that stay hot. A flag holds for the whole process, so the API leaves it to its caller.
 */
export const PATIENT_TIERING = '--wasm-tiering-budget=1000000000';
