/** A body in an engine: a small whole number, which may be given out again once it is destroyed. */
export type BodyHandle = number;

/** A joint in an engine: a small whole number, which may be given out again once it is destroyed. */
export type JointHandle = number;
