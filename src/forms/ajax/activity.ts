import { css } from '@lit/reactive-element';
import { internalsOf } from '../../integrations/simulated-dom.js';
import { create } from '../../element/nodes.js';
import { adoptStyles } from '../../element/styles.js';
import { unshadowed } from '../../element/unshadowed.js';
import type { Sending } from '../../model/sending.js';
import { ajaxMessage } from '../form-messages.js';

const styles = css`
  :host(:not([hidden])) {
    display: contents;
  }
  progress {
    display: block;
  }
`;

/** Shows that `<f-ajax>` is waiting for a server, or has sent its form. */
export class Activity {
  readonly #host: HTMLElement;
  readonly #states: Set<string>;
  readonly #bar = create('progress', { part: 'progress' });
  #form?: HTMLFormElement;

  constructor(host: HTMLElement) {
    this.#host = host;
    host.attachShadow({ mode: 'open' }).append(create('slot'));
    this.adoptStyles();
    this.#states = internalsOf(host).states;
  }

  adoptStyles(): void {
    adoptStyles(this.#host.shadowRoot!, [styles]);
  }

  get pending(): boolean {
    return !!this.#form;
  }

  render(form: HTMLFormElement, { isBusy, isLocked }: Sending): void {
    this.#states[isLocked ? 'add' : 'delete']('sent');
    if (!isBusy) return this.#end();
    this.#form = form;
    this.#states.add('pending');
    unshadowed(form, 'setAttribute').call(form, 'aria-busy', 'true');
  }

  /** Without a fraction, the bar is indeterminate. */
  progress(fraction?: number): void {
    const bar = this.#bar;
    if (!this.pending) return;
    if (fraction === undefined) bar.removeAttribute('value');
    else bar.value = fraction;
    if (bar.parentNode) return;
    bar.ariaLabel = ajaxMessage(this.#host, 'save.uploading').summary;
    this.#host.shadowRoot!.append(bar);
  }

  #end(): void {
    const form = this.#form;
    if (form) unshadowed(form, 'removeAttribute').call(form, 'aria-busy');
    this.#form = undefined;
    this.#states.delete('pending');
    this.#bar.remove();
  }
}
