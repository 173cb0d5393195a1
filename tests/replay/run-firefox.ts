import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ScratchFolder } from '../support/scratch-folder.ts';

const TIME_LIMIT_MS = 180_000;

/** They keep a fresh profile off the network. */
const PREFERENCES = {
  // No name is resolved and no proxy used, so only a page given by its address can be reached.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.aboutwelcome.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.search.update': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
};

/** Keeps a page open in headless Firefox until a promise settles, and returns its result. */
export async function runFirefox(program, url, outcome) {
  const lines = Object.entries(PREFERENCES).map(
    ([key, value]) => `user_pref("${key}", ${JSON.stringify(value)});`,
  );
  const profile = new ScratchFolder({ 'user.js': lines.join('\n') });
  const firefox = spawn(program, ['--headless', '--no-remote', '--profile', profile.path, url], {
    env: {
      ...process.env,
      HOME: profile.path,
      MOZ_CRASHREPORTER_DISABLE: '1',
      MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
    },
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: TIME_LIMIT_MS,
  });
  let log = '';
  firefox.stderr.on('data', (text) => {
    log += text;
  });
  const ended = once(firefox, 'close');
  try {
    const result = await Promise.race([outcome, ended.then(() => undefined)]);
    if (result) return result;
    throw new Error(`Firefox ended, or took over ${TIME_LIMIT_MS / 1000} s, with no result.\n${log}`);
  } finally {
    firefox.kill();
    await ended.finally(() => profile.remove());
  }
}
