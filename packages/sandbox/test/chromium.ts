import { join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

export const hasChromium = Boolean(process.env.TEST_CHROMIUM);
export const PHONE = {
  viewport: { width: 320, height: 640 },
  deviceScaleFactor: 2,
  isMobile: true,
};
export const DESKTOP = { viewport: { width: 1100, height: 860 } };

export function launchChromium() {
  return chromium.launch({
    executablePath: process.env.TEST_CHROMIUM,
    args: [
      '--disable-background-networking',
      '--disable-quic',
      '--disable-gpu',
      '--disable-software-rasterizer',
      '--disable-site-isolation-trials',
    ],
  });
}

/** Set TEST_SCREENSHOTS to a folder to look at the pages. */
export async function expectUsable(page, name) {
  if (process.env.TEST_SCREENSHOTS)
    await page.screenshot({
      path: join(process.env.TEST_SCREENSHOTS, `${name}.png`),
      fullPage: true,
    });
  await page.evaluate(axe.source);
  expect(
    await page.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))'),
  ).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}
