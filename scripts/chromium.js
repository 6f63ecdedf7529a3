// Debian's Chromium, or the one that CHROMIUM names.
import { chromium } from 'playwright-core';

export function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? '/usr/bin/chromium';
  // Chromium's sandbox does not start for root, which a container's user often is.
  return chromium.launch({ executablePath, chromiumSandbox: false });
}
