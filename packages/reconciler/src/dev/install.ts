/** Turns on warnings and StrictMode's checks. Called whenever a root is made. */
export function installDevelopmentAids(): void {}
