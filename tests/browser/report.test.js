"use strict";
const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const [report, screenshots] = process.argv.slice(2);

for (const [name, viewport] of Object.entries({ desktop: { width: 1280, height: 900 }, phone: { width: 390, height: 844 } })) {
  test(`the report works offline at ${name} width`, async context => {
    const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
    context.after(() => browser.close());
    const page = await browser.newPage({ viewport, offline: true });
    const problems = [];
    page.on("pageerror", error => problems.push(error.message));
    page.on("console", message => message.type() === "error" && problems.push(message.text()));
    page.on("request", request => /^(file|data):/.test(request.url()) || problems.push(`asked for ${request.url()}`));
    const fitsTheScreen = async () => assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    const column = index => page.locator(`#list tbody td:nth-child(${index})`).allTextContents();

    await page.goto(pathToFileURL(path.resolve(report, "index.html")).href);
    await fitsTheScreen();
    await page.screenshot({ path: path.join(screenshots, `${name}-front.png`), fullPage: true });

    await page.locator("#list th", { hasText: "Perigee" }).click();
    const perigees = (await column(6)).filter(Boolean).map(Number);
    assert.ok(perigees.length > 1);
    assert.deepEqual(perigees, perigees.toSorted((a, b) => a - b));

    const id = (await column(2)).at(-1);
    await page.fill("#search", id);
    assert.ok((await column(2)).includes(id));
    await page.fill("#search", "nothing is called this");
    assert.deepEqual(await column(2), []);

    await page.locator("#coming a").first().click();
    await page.waitForSelector("#lifetime svg");
    await fitsTheScreen();
    await page.screenshot({ path: path.join(screenshots, `${name}-satellite.png`), fullPage: true });
    assert.deepEqual(problems, []);
  });
}
