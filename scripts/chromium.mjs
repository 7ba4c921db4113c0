import { chromium } from 'playwright-core';

/** Starts the Chromium at a path, with none of its own background connections. */
export function launchChromium(executablePath) {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return chromium.launch({ executablePath, args });
}
