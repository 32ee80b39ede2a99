/** What the tests of validation share: a server that answers when told, and a person's gestures. */
import { waitUntil } from '@open-wc/testing';
import type { Context } from '../../src/index.js';
import { press, type } from '../support/input.js';
import { settle } from '../support/page.js';

export interface Call {
  value: unknown;
  signal: AbortSignal;
  answer(result?: unknown): Promise<void>;
  fail(error: unknown): Promise<void>;
}

/** An async validator, or a converter's method, whose calls the test answers. */
export function server() {
  const calls: Call[] = [];
  const ask = (value: unknown, { signal }: Context) =>
    new Promise<any>((resolve, reject) => {
      calls.push({
        value,
        signal,
        answer: (result) => (resolve(result), settle()),
        fail: (error) => (reject(error), settle()),
      });
    });
  return {
    ask,
    calls,
    asked: () => calls.map(({ value }) => value),
    last: () => calls.at(-1)!,
    called: (count: number) => until(() => calls.length >= count),
  };
}

export const until = (condition: () => unknown) =>
  waitUntil(condition, `${condition}`, { timeout: 8000, interval: 10 });

/** Types over a field's text and stays in it. */
export async function retype(field: HTMLElement, text: string): Promise<void> {
  field.focus();
  await press('Control+a');
  await (text ? type(text) : press('Backspace'));
}

/** Types over a field's text and leaves it. */
export async function enter(field: HTMLElement, text: string): Promise<void> {
  await retype(field, text);
  await press('Tab');
  await settle();
}

/** Types in one go, so that no pause can fall between the keys, however busy the machine. */
export function burst(field: HTMLElement, text: string): void {
  field.focus();
  for (const key of text) document.execCommand('insertText', false, key);
}

export const summaries = (field: any): string[] => field.messages.map((it: any) => it.summary);

export function flags(field: any): string[] {
  const raised = [];
  for (const flag in field.validity) if (field.validity[flag]) raised.push(flag);
  return raised.sort();
}
