import { contenders, formOf } from './contenders.js';
import { bundleImports, interleave, median, ourScript, report } from './harness.js';

const mountIn = (page, markup) =>
  page.evaluate((html) => window.untilPainted(() => (document.body.innerHTML = html)), markup);

async function heapOf(page) {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize;
}

/** Each sample is a new page. Ten fields go first, so that one-off set-up is not charged to each. */
export async function mount({ inPage }, names = Object.keys(contenders)) {
  const scripts = {};
  for (const name of names) {
    const { imports } = contenders[name];
    scripts[name] = imports ? [await bundleImports(imports)] : name === 'native' ? [] : [ourScript];
  }
  const results = await interleave(21, names, (name) =>
    inPage(scripts[name], async (page) => {
      await mountIn(page, formOf(name, 10));
      await mountIn(page, '');
      const before = await heapOf(page);
      const ms = await mountIn(page, formOf(name, 1000));
      const heap = ((await heapOf(page)) - before) / 1e6;
      const undefinedTags = await page.evaluate(
        () => document.querySelectorAll(':not(:defined)').length,
      );
      if (undefinedTags) throw new Error(`${name} left ${undefinedTags} tags undefined.`);
      return { ms, heap };
    }),
  );
  const { native, 'Web Awesome': peer } = results;
  report(
    'Mount 1,000 number fields, until painted',
    ['Fields', 'ms', '÷ native', '÷ Web Awesome', 'Heap a field, kB', '÷ Web Awesome'],
    Object.entries(results).map(([name, { ms, heap }]) => [
      name,
      ms,
      ms / native.ms,
      ms / peer.ms,
      heap,
      heap / peer.heap,
    ]),
  );
}

/** Runs in the page, on a mounted form. */
async function changeAndSubmit() {
  const { untilPainted } = window;
  const [form] = document.forms;
  const fields = [...form.querySelectorAll('f-input')];
  const lang = await untilPainted(() => (form.lang = 'en'));
  if (!fields.at(-1).text.endsWith('.5')) throw new Error('The language did not change.');
  await untilPainted(() => fields.forEach((field) => (field.value = null)));
  const submit = await untilPainted(() => form.requestSubmit());
  const last = [...form.querySelectorAll('f-messages')].at(-1);
  if (!last.shadowRoot.textContent.includes('required')) throw new Error('No message shows.');
  const rows = [...form.children];
  const remove = await untilPainted(() => rows.forEach((row) => row.remove()));
  return { lang, submit, remove };
}

/** Runs in the page: adds each row by itself, as a framework does to a form that is already there. */
function addRows(markup) {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  const rows = [...template.content.firstChild.children];
  const [form] = document.forms;
  const { append } = form;
  return window.untilPainted(() => rows.forEach((row) => append.call(form, row)));
}

/** Runs in the page: mounts, loads and submits fields that all show the message of one rule. */
async function underOneRule(count) {
  const ids = Array.from({ length: count }, (_, at) => `u${at}`);
  const fields = ids.map(
    (id) =>
      `<div><f-input id="${id}" name="${id}" label="${id}" value="${id}"></f-input><f-messages for="${id}"></f-messages></div>`,
  );
  const rule = `<f-validate-fields rule="unique" fields="${ids.join(' ')}" show-message-for="${ids.join(' ')}"></f-validate-fields>`;
  const ms = await window.untilPainted(() => {
    document.body.innerHTML = `<form>${rule}${fields.join('')}</form>`;
    for (const field of document.querySelectorAll('f-input')) field.value = 'same';
    document.forms[0].requestSubmit();
  });
  const { textContent } = document.querySelector('f-messages').shadowRoot;
  if (!textContent.includes('differ')) throw new Error('The rule shows no message.');
  return ms;
}

export async function scale({ inPage }) {
  const { 1000: small, 10000: large } = await interleave(5, [1000, 10000], (count) =>
    inPage([ourScript], async (page) => ({
      mount: await mountIn(page, formOf('ours', count)),
      ...(await page.evaluate(changeAndSubmit)),
      add: await page.evaluate(addRows, formOf('ours', count)),
      rule: await page.evaluate(underOneRule, count),
    })),
  );
  const works = {
    mount: 'Mount',
    lang: 'Change `lang`',
    submit: 'Submit with all invalid',
    remove: 'Remove row by row',
    add: 'Add row by row',
    rule: 'One `unique` rule over all: mount, assign and submit',
  };
  report(
    'Ten times the fields',
    ['Work', '1,000 fields, ms', '10,000 fields, ms', 'Ratio'],
    Object.entries(works).map(([key, title]) => [
      title,
      small[key],
      large[key],
      large[key] / small[key],
    ]),
  );
}

/**
 * Runs in the page: times each keystroke from outside. Until `input` the browser edits and lays out;
 * from then on the field converts, validates and renders.
 */
function timeInputs() {
  const times = (window.times = { whole: [], handling: [] });
  const field = (window.field = document.querySelector('f-input, input'));
  let start;
  field.addEventListener('beforeinput', () => (start = performance.now()));
  addEventListener('input', async ({ timeStamp }) => {
    await field.updateComplete;
    const end = performance.now();
    times.whole.push(end - start);
    times.handling.push(end - timeStamp);
  });
  field.focus();
  field.select();
}

export async function keystroke({ inPage }) {
  const cases = ['ours 10', 'ours 1000', 'native 10', 'native 1000'];
  const results = await interleave(5, cases, (which) =>
    inPage([ourScript], async (page) => {
      const [name, count] = which.split(' ');
      await mountIn(page, formOf(name, +count));
      await page.evaluate(timeInputs);
      // Through valid, unconvertible and out-of-range text.
      for (let round = 0; round < 10; round++) {
        await page.keyboard.type('1.234.567');
        await page.evaluate(() => window.field.select());
      }
      const { whole, handling } = await page.evaluate(() => window.times);
      return { whole: median(whole), handling: median(handling) };
    }),
  );
  const row = (title, name, key) => {
    const [small, large] = [10, 1000].map((count) => results[`${name} ${count}`][key]);
    return [title, small, large, large / small];
  };
  report(
    'A keystroke',
    ['Work', '10 fields, ms', '1,000 fields, ms', 'Ratio'],
    [
      row('Ours, from `input` on', 'ours', 'handling'),
      row("Ours, with the browser's edit", 'ours', 'whole'),
      row("Native, with the browser's edit", 'native', 'whole'),
    ],
  );
}
