import { expect } from '@open-wc/testing';
import { SetupError } from '../../src/core/errors.js';
import { createBaseContext, idleContext } from '../../src/core/registry/params.js';
import { provideMessages } from '../../src/core/messages/bundles.js';
import { choiceMessages } from '../../src/items/english.js';
import type { Mapping } from '../../src/items/item-entries.js';
import { queryItems } from '../../src/items/item-query.js';
import { respondWith } from '../requests/replies.js';

provideMessages(choiceMessages);

const baseContext = createBaseContext({}, [], { label: 'Tea', locale: 'en' });

async function query(source: object = {}, mapping: Mapping = {}, page?: string) {
  const from = { src: '/teas', baseURI: location.href, complete: null, ...source };
  return queryItems(from, mapping, 'a b', idleContext(baseContext), { baseContext }, page);
}

async function configErrorIn(entries: unknown[], mapping?: Mapping) {
  respondWith(() => entries);
  const error = await query({}, mapping).catch((thrown) => thrown);
  return error instanceof SetupError ? error.message : undefined;
}

describe('querying for suggestions', () => {
  it('sends the query parameter, finds the list, and loads its next page', async () => {
    const calls = respondWith((url) => ({
      teas: ['Assam'],
      next: url.searchParams.has('p') ? null : '?p=2',
    }));
    const source = { queryParam: 'search', itemsPath: 'teas' };
    const { next } = await query(source);
    const last = await query(source, {}, next);
    expect(calls.map(({ url }) => new URL(url).search)).to.eql(['?search=a+b', '?search=a+b&p=2']);
    expect([last.items[0]!.label, last.next, last.more]).to.eql(['Assam', undefined, false]);
  });

  it('finds keys and labels as back ends write them', async () => {
    respondWith(() => [
      { id: 1, name: 'Name', text: 'Text' },
      { id: 2, text: 'Text', title: 'Title' },
      { id: 3, title: 'Title' },
      { Id: 4, Name: 'OData' },
      { id: '5', type: 'teas', attributes: { name: 'JSON:API' } },
      { id: 6, attributes: {} },
    ]);
    const { items } = await query();
    expect(items.map(({ key, label }) => `${key} ${label}`)).to.eql([
      '1 Name',
      '2 Text',
      '3 Title',
      '4 OData',
      '5 JSON:API',
      '6 6',
    ]);
  });

  it('reports a suggestion without a key as a configuration error', async () => {
    const teas = [{ code: 'a', name: 'Assam' }];
    expect(await configErrorIn(teas)).to.equal('Tea: the suggestions have no id; set item-key.');
    expect(await configErrorIn(teas, { itemKey: 'code' })).to.equal(undefined);
  });

  it('reports a path that no entry has as a configuration error', async () => {
    const teas = [{ id: 1 }, { id: 2, short: null }];
    expect(await configErrorIn(teas, { itemLabel: 'nmae' })).to.equal(
      'Tea: no choice has the item-label “nmae”.',
    );
    expect(await configErrorIn(teas, { itemValue: 'Id' })).to.include('item-value “Id”');
    expect(await configErrorIn(teas, { itemLabel: 'short' })).to.equal(undefined);
    expect(await configErrorIn([], { itemLabel: 'nmae' })).to.equal(undefined);
  });
});
