import { createHash, X509Certificate } from 'node:crypto';
import puppeteer, { type Browser, type LaunchOptions } from 'puppeteer-core';
import { findBrowser } from '../../../scripts/find-browser.ts';

export const isFirefox = process.env.TEST_BROWSER === 'firefox';
export const browserName = isFirefox ? 'firefox' : 'chromium';

export const GECKO_ID = 'sis-companion@sis-companion.example';
/** Firefox gives each install a random origin unless a preference fixes it. */
export const FIREFOX_UUID = '5150c0de-0000-4000-8000-000000000001';

export interface BrowserOptions {
  /** A profile that outlives the browser. The default is a throwaway one. */
  userDataDir?: string;
  headless?: boolean;
  args?: string[];
  env?: NodeJS.ProcessEnv;
}

type Server = { port: number; certificate: string };

function chromiumOptions({ port, certificate }: Server): LaunchOptions {
  const key = new X509Certificate(certificate).publicKey.export({ type: 'spki', format: 'der' });
  return {
    browser: 'chrome',
    pipe: true,
    enableExtensions: true,
    args: [
      `--host-resolver-rules=MAP * 127.0.0.1:${port}`,
      // A proxy would resolve the names itself, and reach the live sites.
      '--no-proxy-server',
      // Trusting the throwaway key lets the browser cache the sites' script, compiled.
      `--ignore-certificate-errors-spki-list=${createHash('sha256').update(key).digest('base64')}`,
      '--animation-duration-scale=0',
      '--disable-quic',
      '--disable-component-update',
      '--window-size=1280,900',
      // Tabs share one warm process, which halves the cost of a short test. The extension keeps its own.
      '--disable-site-isolation-trials',
      '--renderer-process-limit=1',
      '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
}

function firefoxOptions({ port }: Server): LaunchOptions {
  return {
    browser: 'firefox',
    // Firefox's switch for letting automation open moz-extension:// pages and the browser's own window.
    args: ['--remote-allow-system-access'],
    extraPrefsFirefox: {
      'network.dns.forceResolve': '127.0.0.1',
      'network.socket.forcePort': `443=${port};80=${port}`,
      'network.proxy.type': 0,
      'network.trr.mode': 5,
      'network.stricttransportsecurity.preloadlist': false,
      'extensions.webextensions.uuids': JSON.stringify({ [GECKO_ID]: FIREFOX_UUID }),
      'extensions.webextensions.keepUuidOnUninstall': true,
      // The JSON viewer would take manifest.json out of the extension's origin.
      'devtools.jsonview.enabled': false,
      // Starting a process for each tab is most of the cost of a short test.
      'dom.ipc.processCount': 1,
      'dom.ipc.keepProcessesAlive.web': 1,
      'dom.ipc.processPrelaunch.enabled': false,
    },
  };
}

/** Starts a browser in which every host name leads to the practice sites. */
export async function launchBrowser(sites: Server, options: BrowserOptions): Promise<Browser> {
  const executablePath = await findBrowser(browserName);
  if (!executablePath) throw new Error(`No ${browserName} found. Run "npm test" to set up the browsers.`);
  const { headless = true, userDataDir, args = [], env } = options;
  const specific = isFirefox ? firefoxOptions(sites) : chromiumOptions(sites);
  return puppeteer.launch({
    ...specific,
    args: [...(specific.args ?? []), ...args],
    executablePath,
    headless,
    userDataDir,
    env: { ...process.env, ...env },
    acceptInsecureCerts: true,
    // The server records requests; the browser need not report them too.
    networkEnabled: false,
    defaultViewport: headless ? { width: 1280, height: 800 } : null,
    timeout: 60_000,
  });
}
