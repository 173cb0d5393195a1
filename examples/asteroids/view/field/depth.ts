/** What lies over what: the `z` of each thing in the field, from the back. */
export const Z = { nebula: -3, star: -2, flame: -1, body: 0, trim: 1, debris: 2, score: 3 };
