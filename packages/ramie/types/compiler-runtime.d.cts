/** The cache that the React Compiler's output keeps its values in. */
export function c(size: number): unknown[];
