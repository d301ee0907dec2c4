// Finds a browser for the tests: an installed one if there is any, else the build in a package.

import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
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

/** Unpacks the Chromium in @sparticuz/chromium, with the libraries and fonts that it needs. */
async function packagedChromium(): Promise<LaunchOptions> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Found no Chrome or Chromium. Install one, or set CHROME_PATH to its program.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  // The package unpacks its libraries only where it takes the machine for an AWS Lambda.
  process.env.AWS_LAMBDA_JS_RUNTIME = 'nodejs20.x';
  const unpacking = packaged.executablePath();
  delete process.env.AWS_LAMBDA_JS_RUNTIME;
  return {
    executablePath: await unpacking,
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(tmpdir(), 'al2023/lib'),
      FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
    },
  };
}

/** CHROME_PATH names the program to use, or is `packaged` to pass over any that is installed. */
export async function chromiumOptions(): Promise<LaunchOptions> {
  const chosen = process.env.CHROME_PATH ?? findProgram(COMMANDS, USUAL_PLACES) ?? 'packaged';
  return chosen === 'packaged' ? packagedChromium() : { executablePath: chosen };
}

export async function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({ ...(await chromiumOptions()), args });
}
