// Finds an installed Chrome or Chromium.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type LaunchOptions } from 'playwright';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The first of the commands that is on the PATH, or else the first of the places that exists. */
export function findProgram(commands: string[], places: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...places].find(existsSync);
}

export function findChromium(): string | undefined {
  const places = [...USUAL_PLACES, chromium.executablePath()];
  return process.env.CHROME_PATH ?? findProgram(COMMANDS, places);
}

export function chromiumOptions(): LaunchOptions {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new Error('Found no Chrome or Chromium. Install one, or set CHROME_PATH to its program.');
  }
  return { executablePath };
}

export async function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({ ...chromiumOptions(), args });
}
