/** A press this soon after another repeats it. The time is a little over the usual limit of a double click. */
export const SECOND_PRESS_MS = 600;
