const TALL_WINDOW_PX = 800;

/** On a lower window, such as a laptop's, whatever can fold starts folded. */
export const STARTS_TALL = globalThis.innerHeight >= TALL_WINDOW_PX;
