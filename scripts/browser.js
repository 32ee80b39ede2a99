import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const onMac = (...names) =>
  ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
    names.map(([app, file = app]) => join(folder, `${app}.app/Contents/MacOS`, file)),
  );

const onWindows = (...files) =>
  ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .map((name) => process.env[name])
    .flatMap((folder) => (folder ? files.map((file) => join(folder, file)) : []));

const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((it) => join(it, name)));

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function find(name, variable, candidates, advice) {
  const chosen = process.env[variable];
  const found = (chosen ? [chosen] : candidates).find(isProgram);
  if (found) return found;
  const cause = chosen ? `${variable} is “${chosen}”, which is not a program` : `Found no ${name}`;
  throw new Error(`${cause}.\nInstall it (${advice}), or set ${variable} to its executable.`);
}

/** Returns the path of Chromium, Chrome or Edge, or throws with installation advice. */
export const findChromium = () =>
  find(
    'Chromium or Chrome',
    'CHROME_PATH',
    [
      ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
      ...onMac(['Google Chrome'], ['Chromium'], ['Microsoft Edge']),
      ...onWindows(
        'Google/Chrome/Application/chrome.exe',
        'Chromium/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe',
      ),
    ],
    'Debian: apt-get install chromium; macOS and Windows: https://www.google.com/chrome/',
  );

export const findFirefox = () =>
  find(
    'Firefox',
    'FIREFOX_PATH',
    [
      ...onPath('firefox-esr', 'firefox'),
      ...onMac(['Firefox', 'firefox']),
      ...onWindows('Mozilla Firefox/firefox.exe'),
    ],
    'Debian: apt-get install firefox-esr; macOS and Windows: https://www.firefox.com/',
  );

export const findWebKitDriver = () =>
  find(
    'WebKitWebDriver',
    'WEBKIT_DRIVER_PATH',
    onPath('WebKitWebDriver'),
    'Linux only: apt-get install webkit2gtk-driver xvfb',
  );

/** Puppeteer's launch options for a Chromium that makes no background network requests. */
export const chromiumOptions = ({ args = [], ...options } = {}) => ({
  executablePath: findChromium(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...args,
  ],
  ...options,
});

/** Starts headless Chromium. `options` are Puppeteer's; their `args` are added to the defaults. */
export async function launchChromium(options) {
  const { launch } = await import('puppeteer-core');
  return launch(chromiumOptions(options));
}

/** Starts headless Firefox with some preferences. */
export async function launchFirefox(extraPrefsFirefox) {
  const { launch } = await import('puppeteer-core');
  return launch({ browser: 'firefox', executablePath: findFirefox(), extraPrefsFirefox });
}
