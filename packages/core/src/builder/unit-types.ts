// The public types that the unit setters take.
export type {};
