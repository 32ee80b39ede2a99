import { expect } from '@open-wc/testing';
import type { Params } from '../../../src/core/contracts.js';
import { idleContext } from '../../../src/core/registry/params.js';
import { getConverter } from '../../../src/core/registry/registry.js';

export const contextOf = (params: Params) =>
  idleContext({ params, locale: 'en-US', label: 'Field' });

/** One test for each partly typed text: its formatted form, which formatting again leaves as is. */
export function shapes(id: string, params: Params, shaped: Record<string, string | undefined>) {
  for (const [text, expected] of Object.entries(shaped)) {
    it(`${id} ${JSON.stringify(params)} shapes ${JSON.stringify(text)}`, () => {
      const shape = (it: string) => getConverter(id)!.shape!(it, contextOf(params));
      expect(shape(text)).to.equal(expected);
      if (expected) expect(shape(expected)).to.equal(expected);
    });
  }
}

/** Several texts with one value, for `reads`. */
export const all = (value: string, ...texts: string[]) =>
  Object.fromEntries(texts.map((text) => [text, value]));
