/** The repository answers, but it no longer has the suite, its package list, or a package. */
export class PackagesGoneError extends Error {}

/** The suite's index is signed, but by no key that is trusted here. */
export class UnknownKeyError extends Error {}
