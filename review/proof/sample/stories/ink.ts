/** Each story uses it in one place, which is hard to see. */
export const INK = '#0000ff';
