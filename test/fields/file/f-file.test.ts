import { expect } from '@open-wc/testing';
import { getValues, isDirty, setValues } from '../../../src/index.js';
import { all, expectAccessible, until } from '../../support/choices.js';
import { click, press } from '../../support/input.js';
import { captureLog, controlOf, mount, formEntries, settle, shownIn } from '../../support/page.js';
import {
  choose,
  drop,
  file,
  mountFile,
  paste,
  saidBy,
  send,
  textsOf,
  transferOf,
} from './files.js';

const [a, b, c] = [file('a.txt'), file('b.txt'), file('c.txt')];
const WAYS = { chosen: choose, dropped: drop, pasted: paste };
const rejectedIn = (field: Element) => textsOf(field, 'invalid').map((it) => it.split(' ')[0]);

async function picture(): Promise<File> {
  const canvas = Object.assign(document.createElement('canvas'), { width: 30, height: 10 });
  Object.assign(canvas.getContext('2d')!, { fillStyle: 'red' }).fillRect(10, 0, 10, 10);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  return new File([blob!], 'red.png', { type: 'image/png' });
}

describe('<f-file>', () => {
  it('has a file or null, or with multiple an array', async () => {
    const { field } = await mountFile();
    expect(field.value).to.equal(null);
    await choose(field, a);
    await choose(field, b);
    expect([field.value.name, field.files.length]).to.eql(['b.txt', 1]);
    field.multiple = true;
    expect(field.value.map(({ name }: File) => name)).to.eql(['b.txt']);
    field.value = null;
    expect([field.value, controlOf(field).files.length]).to.eql([[], 0]);
  });

  it('submits what a native input does, with files and without', async () => {
    const [ours, native] = [
      await mount('<f-file name="x" multiple></f-file>'),
      await mount('<input type="file" name="x" multiple>'),
    ];
    const body = async ({ form }: typeof ours) =>
      (await new Response(new FormData(form)).text()).replace(/^--.*$/gm, '');
    expect(await body(ours)).to.equal(await body(native));
    expect(await body(ours)).to.contain('filename=""');
    await choose(ours.$('f-file'), a, b);
    native.$('input').files = transferOf([a, b]).files;
    // WebKit cannot read a body that has a file with content.
    expect(formEntries(ours.form)).to.eql(formEntries(native.form));
  });

  for (const [way, bring] of Object.entries(WAYS)) {
    it(`adds files that are ${way}, with one input and one change`, async () => {
      const { field, names, events } = await mountFile('multiple');
      await bring(field, a);
      await bring(field, b, c);
      expect(names()).to.eql(['a.txt', 'b.txt', 'c.txt']);
      expect(events.join()).to.equal('input,change,f-value-change,input,change,f-value-change');
      expect(saidBy(field)).to.equal('Added: b.txt, c.txt');
    });

    it(`lists, marks and names the ${way} files that break a limit`, async () => {
      const { field, names, messages, submits, $ } = await mountFile(
        'multiple accept=".txt" max-size="1kB" max-count="2"',
      );
      await bring(field, file('x.exe'), a, file('big.txt', 1001), b, c);
      expect(names()).to.have.length(5);
      expect(rejectedIn(field)).to.eql(['x.exe', 'big.txt', 'c.txt']);
      expect(shownIn(messages)).to.eql([
        'Files: “x.exe” is not of an allowed type: .txt',
        'Files: “big.txt” is larger than 1 kB.',
        'Files: “c.txt” is one file too many; the limit is 2.',
      ]);
      await click($('button'));
      expect(submits).to.eql([]);
      for (const row of all(field, '[part~=invalid]')) row.lastChild.click();
      await click($('button'));
      expect(submits[0]!.map(([, it]) => (it as File).name)).to.eql(['a.txt', 'b.txt']);
    });

    it(`accepts nothing that is ${way} while it is read-only or disabled`, async () => {
      for (const attribute of ['readonly', 'disabled']) {
        const { field, names } = await mountFile(`multiple ${attribute}`);
        field.value = [a];
        await bring(field, b);
        expect([names(), all(field, 'button:not([hidden])')]).to.eql([['a.txt'], []]);
      }
    });
  }

  it('checks assigned files too, and follows its attributes', async () => {
    const { field } = await mountFile('max-size="2"');
    field.value = a;
    expect(field.validationMessage).to.equal('Files: “a.txt” is larger than 2 bytes.');
    field.maxSize = '3';
    expect(field.validity.valid).to.equal(true);
  });

  it('limits the total size of the files', async () => {
    const { field, messages } = await mountFile('multiple max-total-size="1KiB"');
    await choose(field, file('a', 1000), file('b', 25), file('c', 24));
    expect(shownIn(messages)).to.eql([
      'Files: with “b”, the files together are larger than 1 KiB.',
    ]);
  });

  it('lists but rejects a second dropped file without multiple', async () => {
    const { field, names, messages } = await mountFile();
    await drop(field, a, b);
    expect([names(), field.value.name]).to.eql([['a.txt', 'b.txt'], 'a.txt']);
    expect(shownIn(messages)).to.eql(['Files: “b.txt” is one file too many; the limit is 1.']);
  });

  it('rejects a dropped folder, and never submits it', async () => {
    const { field, messages, keys } = await mountFile('multiple');
    const items = [true, false].map((isDirectory) => ({
      kind: 'file',
      webkitGetAsEntry: () => ({ isDirectory }),
    }));
    send(field, 'drop', { types: ['Files'], files: [file('Photos'), file('empty', 0)], items });
    await settle();
    expect(shownIn(messages)).to.eql(['Files: “Photos” is a folder, not a file.']);
    expect(keys().map((it) => (it as File).name)).to.eql(['empty']);
  });

  it('reports a limit that cannot be parsed as a configuration error', async () => {
    captureLog();
    for (const [name, text] of [
      ['max-size', '5 megs'],
      ['max-count', '0'],
      ['accept', 'pdf'],
    ]) {
      const { field } = await mountFile(`${name}="${text}"`);
      expect(field.validationMessage).to.equal(`Files: “${text}” is not a valid ${name}.`);
    }
  });

  it('passes accept, multiple and capture to its control', async () => {
    const { field } = await mountFile('accept="text/csv" capture="environment" multiple');
    const read = (name: string) => controlOf(field).getAttribute(name);
    expect(['accept', 'capture', 'multiple'].map(read)).to.eql([
      'text/csv,.csv',
      'environment',
      '',
    ]);
  });

  it('keeps its files, without events, when the dialog is cancelled', async () => {
    const { field, names, events } = await mountFile();
    await choose(field, a);
    events.length = 0;
    await choose(field);
    expect([names(), controlOf(field).files.length, events]).to.eql([['a.txt'], 1, []]);
  });

  it('passes on the cancel event, and fires none for a choice', async () => {
    const { field, form } = await mountFile();
    let heard = 0;
    form.addEventListener('cancel', () => heard++);
    controlOf(field).dispatchEvent(new Event('cancel', { bubbles: true }));
    await choose(field, a);
    expect(heard).to.equal(1);
  });

  it('keeps working after a rejected file, and after a drop that has no files', async () => {
    const { field, messages } = await mountFile('max-size="3"');
    await choose(field, file('a.txt', 9));
    for (const type of ['dragenter', 'drop']) send(field, type, { types: ['Files'], files: [] });
    expect([all(field, '[part=drop-target]')[0].hidden, field.value.size]).to.eql([true, 9]);
    await choose(field, a);
    expect([field.value.size, shownIn(messages)]).to.eql([3, []]);
  });

  it('lists a file once, but accepts another of the same name, and a removed one again', async () => {
    const { field, names } = await mountFile('multiple');
    await choose(field, a);
    await drop(field, file('a.txt'));
    expect([names(), saidBy(field)]).to.eql([['a.txt'], 'Already added: a.txt']);
    await choose(field, file('a.txt', 4));
    await click(all(field, '[part=remove]')[0]);
    expect([field.value[0].size, controlOf(field).files.length]).to.eql([4, 1]);
    await choose(field, a);
    expect(names()).to.eql(['a.txt', 'a.txt']);
  });

  it('fires change for a file that replaces one of the same name', async () => {
    const { field, events } = await mountFile();
    await choose(field, a);
    await choose(field, file('a.txt', 4));
    expect(events.filter((it) => it === 'change')).to.have.length(2);
  });

  it('removes files by keyboard, announces it, and keeps the focus', async () => {
    const { field, names, submits } = await mountFile('multiple');
    await choose(field, a, b);
    field.focus();
    await press('Tab');
    await press('Enter');
    expect([names(), saidBy(field)]).to.eql([['b.txt'], 'Removed: a.txt']);
    expect(field.shadowRoot.activeElement.title).to.equal('Remove b.txt');
    await press('Space');
    expect([names(), submits]).to.eql([[], []]);
    expect(field.shadowRoot.activeElement).to.equal(controlOf(field));
  });

  it('opens its dialog once for a click on either kind of label', async () => {
    const { $ } = await mount('<label for="f">CV</label> <f-file id="f" label="File"></f-file>');
    let opened = 0;
    controlOf($('#f')).showPicker = () => opened++;
    await click($('label'));
    await click(all($('#f'), '[part=label]')[0]);
    $('#f').click();
    expect(opened).to.equal(3);
  });

  it('accepts a paste that the browser sends to the body, only while it has the focus', async () => {
    const { field, names, $ } = await mountFile('multiple');
    field.focus();
    await paste(document.body, a);
    $('button').focus();
    await paste(document.body, b);
    expect(names()).to.eql(['a.txt']);
  });

  it('shows the drop target for a drag of files, without flicker, and not for a drag of text', async () => {
    const { field } = await mountFile();
    const [label, input, files] = [all(field, 'label')[0], controlOf(field), transferOf([a])];
    const shows = () => !all(field, '[part=drop-target]')[0].hidden;
    expect([send(label, 'dragenter', new DataTransfer()), shows()]).to.eql([false, false]);
    send(label, 'dragenter', files);
    send(input, 'dragenter', files);
    send(label, 'dragleave', files);
    expect(shows()).to.equal(true);
    send(input, 'dragleave', files);
    expect(shows()).to.equal(false);
    await drop(input, a);
    expect([shows(), field.value.name]).to.eql([false, 'a.txt']);
  });

  it('shows names as text, and sizes in the page’s language', async () => {
    const { field, names } = await mountFile('multiple lang="de"');
    await choose(field, file('<img src=x>.txt', 1500), file('b', 2_000_001));
    expect(names()[0]).to.equal('<img src=x>.txt');
    expect(textsOf(field, 'file-size').map((it) => it.replace(/\s/, ' '))).to.eql([
      '1,5 kB',
      '2,1 MB',
    ]);
  });

  it('paints the middle of a picture on a canvas, and gives a broken one an icon', async () => {
    const { field } = await mountFile('multiple');
    await choose(field, await picture(), file('broken.png', 3, 'image/png'), a);
    await until(() => all(field, '[part=file-icon]').length === 2);
    const [canvas] = all(field, 'canvas[part=thumbnail]');
    expect([...canvas.getContext('2d').getImageData(20, 20, 1, 1).data]).to.eql([255, 0, 0, 255]);
  });

  it('is required, reset, read and written with its form', async () => {
    const { field, form, names } = await mountFile('multiple required');
    expect([field.validity.valueMissing, getValues(form)]).to.eql([true, { x: [] }]);
    setValues(form, { x: [a, b] });
    expect([field.validity.valid, isDirty(form)]).to.eql([true, true]);
    expect((getValues(form).x as File[])[1]).to.equal(b);
    form.reset();
    await settle();
    expect([names(), controlOf(field).value, isDirty(form)]).to.eql([[], '', false]);
  });

  it('gives its validators the value', async () => {
    const { field, messages } = await mountFile();
    field.validators = [async (it: File) => (await it.text()).length > 3 || 'Too short.'];
    await choose(field, a);
    await until(() => shownIn(messages)[0] === 'Too short.');
  });

  it('gives a clone its files', async () => {
    const { field, form, keys } = await mountFile('multiple');
    await choose(field, a, b);
    const clone = form.appendChild(field.cloneNode(true));
    field.remove();
    await settle();
    expect([textsOf(clone, 'file-name'), keys().length]).to.eql([['a.txt', 'b.txt'], 2]);
  });

  it('names the files that a page load has lost, until each is chosen again', async () => {
    const { field, messages, form } = await mountFile('multiple');
    const lost = ['a.txt', 'b c.txt'].map((name, at) => `earlier ${at}\0${name}`);
    // The release saved tokens without a name.
    field.formStateRestoreCallback(JSON.stringify([...lost, 'earlier 2']), 'restore');
    await settle();
    expect(shownIn(messages).map((it) => /“(.*)” is no longer/.exec(it)![1])).to.eql([
      'a.txt',
      'b c.txt',
    ]);
    expect(field.validity.valid).to.equal(true);
    await choose(field, a);
    expect(shownIn(messages)).to.have.length(1);
    form.reset();
    expect(field.messages).to.eql([]);
  });

  it('fits a phone, and passes axe with accepted and rejected files', async function () {
    this.timeout(60_000);
    const { field, form } = await mountFile('multiple required accept="image/*"');
    form.style.width = '240px';
    await choose(field, await picture(), file('long'.repeat(40)));
    expect(field.scrollWidth).to.be.at.most(240);
    await expectAccessible(form);
  });
});
