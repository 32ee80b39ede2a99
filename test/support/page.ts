/** Puts markup on the page as a user would, and reads what a person or a server would get. */
import '../../src/index.js';

const cleanUps: (() => void)[] = [];

/** Has something undone after the test, such as a registration. */
export const undoLater = (undo: () => void): void => void cleanUps.push(undo);

afterEach(() => {
  for (const undo of cleanUps.splice(0).reverse()) undo();
});

export const sleep = (ms = 0) => new Promise<void>((resolve) => setTimeout(resolve, ms));

/** Lets renders and timers that are already due run. */
export const settle = async () => {
  await sleep();
  await sleep();
};

export interface Page {
  form: HTMLFormElement;
  /** The form's first match, or an error. */
  $(selector: string): any;
  /** What each submit that reached the page would have posted. */
  submits: [string, FormDataEntryValue][][];
}

/** Mounts markup inside a form, in English unless `attributes` say otherwise. Submits stay on the page. */
export async function mount(markup: string, attributes = 'lang="en-US"'): Promise<Page> {
  const box = document.body.appendChild(document.createElement('div'));
  undoLater(() => box.remove());
  box.innerHTML = `<form ${attributes}>${markup}</form>`;
  const form = box.querySelector('form')!;
  const submits: Page['submits'] = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submits.push([...new FormData(form, event.submitter)]);
  });
  const $ = (selector: string) => {
    const found = box.querySelector(selector);
    if (!found) throw new Error(`Nothing matches ${selector}.`);
    return found;
  };
  await settle();
  return { form, $, submits };
}

export const posted = (form: HTMLFormElement) => [...new FormData(form)];

/** A field's native control, or its group of them. */
export const controlOf = (field: Element): any => field.shadowRoot!.querySelector('[part=control]');

/** The texts that an `<f-messages>` shows. */
export const shownIn = (list: Element): string[] =>
  [...list.shadowRoot!.querySelectorAll('[part~=message]')].map((it) => it.textContent!.trim());

/** Collects the first argument of each call to a global function, in place of calling it. */
function capture(owner: any, name: string): any[] {
  const calls: any[] = [];
  const original = owner[name];
  owner[name] = (first: unknown) => calls.push(first);
  undoLater(() => (owner[name] = original));
  return calls;
}

export const captureLog = (): string[] => capture(console, 'error');
export const captureReports = (): unknown[] => capture(window, 'reportError');
