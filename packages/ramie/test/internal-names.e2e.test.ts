import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launchChromium } from '#testing/chromium';
import { checkout } from '#testing/package';
import { internalNames, namesAlsoUsedElsewhere } from '../../../scripts/internal-names.ts';

const shortened = internalNames.filter((name) => !namesAlsoUsedElsewhere.includes(name));

test('no name that the build shortens belongs to a node, an event or a built-in object', async () => {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const platformNames = await page.evaluate(() => {
    const handled =
      /^(Node|Element|Document|ShadowRoot|Text|Range|Selection|Array|Object|Map|Set|Promise|String|Error|CSSStyleDeclaration|ViewTransition|Animation|HTML\w*Element|SVGElement|(UI|Mouse|Pointer|Keyboard|Touch|Submit|Input)?Event)$/;
    const types = Object.getOwnPropertyNames(window).filter((name) => handled.test(name));
    return types.flatMap((name) => Object.getOwnPropertyNames(window[name].prototype));
  });
  await browser.close();
  expect(shortened.filter((name) => platformNames.includes(name))).toEqual([]);
});

test("none is a field of the tracer's events", () => {
  const declarations = readFileSync(`${checkout}packages/ramie/types/trace.d.cts`, 'utf8');
  expect(declarations.match(/\w+(?=\??:)/g).filter((name) => internalNames.includes(name))).toEqual(
    [],
  );
});
