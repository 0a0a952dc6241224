"use strict";
const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const [report, site, screenshots] = process.argv.slice(2);
const fronts = { report: pathToFileURL(path.resolve(report, "index.html")).href, site };
const screens = {
  desktop: { viewport: { width: 1280, height: 900 }, colorScheme: "light" },
  dark: { viewport: { width: 1280, height: 900 }, colorScheme: "dark" },
  phone: { viewport: { width: 390, height: 844 }, colorScheme: "light", isMobile: true, hasTouch: true },
};
const hostile = "<img src=x onerror=alert(1)></script><b>\"Bold\"</b>";

for (const [kind, front] of Object.entries(fronts)) {
  for (const [screen, settings] of Object.entries(screens)) {
    test(`the ${kind} works on the ${screen} screen`, async context => {
      const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
      const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args });
      context.after(() => browser.close());
      const page = await browser.newPage(settings);
      page.setDefaultTimeout(120_000);
      const problems = [];
      page.on("pageerror", error => problems.push(error.message));
      page.on("dialog", dialog => problems.push(`a script ran: ${dialog.message()}`) && dialog.dismiss());
      page.on("console", message => message.type() === "error" && problems.push(message.text()));
      page.on("request", request => /^(file:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || problems.push(request.url()));
      const column = index => page.locator(`#list tbody td:nth-child(${index})`).allTextContents();

      async function check(name) {
        const cutOff = await page.evaluate(width => [document.documentElement, ...document.querySelectorAll(".scroll")]
          .some(box => box.scrollWidth > Math.min(width, box.clientWidth) + 1), settings.viewport.width);
        await page.screenshot({ path: path.join(screenshots, `${kind}-${screen}-${name}.png`), fullPage: true });
        assert.ok(!cutOff, `the ${name} page is cut off`);
        assert.equal(await page.locator("img").count(), 0);
      }

      await page.goto(front);
      assert.equal(await page.locator(".answers a").count(), 3);
      await check("front");

      await page.locator("#list th", { hasText: "Perigee" }).click();
      const perigees = (await column(6)).filter(Boolean).map(Number);
      assert.ok(perigees.length > 1);
      assert.deepEqual(perigees, perigees.toSorted((a, b) => a - b));
      await page.fill("#search", "nothing is called this");
      assert.deepEqual(await column(2), []);
      await page.fill("#search", "onerror");
      assert.deepEqual(await column(1), [hostile]);

      await page.locator("#list a").click();
      await page.waitForSelector("#lifetime");
      assert.ok((await page.textContent("h1")).startsWith(hostile));
      await page.locator("#lifetime svg:visible .values circle").first().hover({ force: true });
      assert.match(await page.textContent("#tip"), /Mean height, km: \d/);
      await check("satellite");

      if (kind === "site") {
        await page.fill("header input", "onerror");
        await page.keyboard.press("Enter");
        assert.equal(await page.textContent("#found a"), hostile);
        await check("search");
      }

      assert.deepEqual(problems, []);
    });
  }
}
