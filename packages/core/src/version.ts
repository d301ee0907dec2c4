/** The React release whose behaviour this is. Libraries branch on it, so it is not ramie's own. */
export const version = '19.3.1';
