import { asMistake } from '../../core/messages/field-message.js';
import { follow, live, type Follower } from '../../element/followers.js';
import { internalsOf } from '../../element/internals.js';
import { logMistakes } from '../../element/log-mistakes.js';
import { PlainElement } from '../../element/plain-element.js';
import { unshadowed } from '../../element/unshadowed.js';
import { wordingOf } from '../../markup/field.js';
import { nameOfControl } from '../../markup/form/controls.js';
import { judgeCount, readRepeat, type RepeatRules } from '../../markup/form/repeat.js';
import { templateOf } from '../../markup/form/row-markup.js';
import { fieldMoved, showMessages } from '../../page/message-routes.js';
import { listenAt } from '../../page/root-events.js';
import { resetRow } from '../records/initial-values.js';
import type { PageRepeat, PageRow } from '../records/scope.js';
import { wordingAt } from '../wording.js';
import { RowButtons } from './row-buttons.js';
import { RowHistory } from './row-history.js';
import { adoptRows, arrangeRows, stampRow, type Row } from './row.js';
import { restoreRows, type SavedRows } from './saved-rows.js';
import { UniqueRule } from './unique-rule.js';

/** Rows as a control of their form, which resets, restores and validates them. */
export class RowsControl extends PlainElement implements PageRepeat {
  static readonly formAssociated = true;

  /** @internal */
  protected readonly buttons = new RowButtons(this);
  readonly #internals = internalsOf(this);
  readonly #unique: UniqueRule = new UniqueRule(this);
  readonly #history: RowHistory = new RowHistory(this, this.#internals);
  readonly #follower: Follower = { refresh: () => this.#configure() };
  #template?: HTMLTemplateElement;
  #rules?: RepeatRules;
  #rows: Row[] = [];
  #initialRows: readonly PageRow[] = [];
  /** Fields that are being connected may ask for the rows before all are in place. */
  #arranging = false;
  #resetEarly = false;
  #awaiting?: MutationObserver;

  constructor() {
    super();
    this.addEventListener('input', () => this.#history.changed());
  }

  /** @internal */
  get facesRole() {
    return 'repeat' as const;
  }

  /** Its form. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** Its validity flags. It is invalid with too few or too many rows, which only a program can give it. */
  get validity(): ValidityState {
    return this.#internals.validity;
  }

  /** Why it is invalid. */
  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  /** Whether a submit validates it. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  /** Whether it is valid, whatever the controls in its rows are. */
  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  /** Whether it is valid. If not, the browser says why. */
  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  /** @internal */
  get rows(): Row[] {
    this.catchUp();
    return this.#rows;
  }

  /** @internal */
  catchUp(): void {
    this.#start();
    const parent = this.#template?.parentNode ?? null;
    const isThere = (row: Row) => row.isIn(parent);
    if (!this.#arranging && !this.#rows.every(isThere)) {
      this.#arrange((this.#rows = this.#rows.filter(isThere)));
    }
  }

  /** @internal */
  get initialRows(): readonly PageRow[] {
    this.#start();
    return this.#initialRows;
  }

  set initialRows(rows: readonly PageRow[]) {
    this.#initialRows = rows;
    this.#history.changed();
  }

  /** @internal */
  protected get rules(): RepeatRules {
    const template = () => templateOf<Element>(this) as HTMLTemplateElement | undefined;
    return (this.#rules ??= readRepeat(this, template()?.content, this.#wording));
  }

  get #wording() {
    return wordingAt(this, wordingOf(this, 'label') || nameOfControl(this) || '<f-repeat>');
  }

  /** @internal */
  createRows(count: number): Row[] {
    this.#start();
    const template = this.#template;
    const stamp = (_: unknown, at: number) =>
      stampRow(template!, nameOfControl(this), this.#rows.length + at);
    return Array.from({ length: template && nameOfControl(this) ? count : 0 }, stamp);
  }

  /** @internal */
  setRows(rows: readonly PageRow[]): void {
    this.catchUp();
    this.#arrange(rows as Row[]);
    this.#history.changed();
  }

  /** Returns to the initial rows and their initial values. */
  reset(): void {
    this.setRows(this.initialRows);
    this.#rows.forEach(resetRow);
  }

  /** Takes the rows that came with the page, and adds to them up to `min`. */
  #start(): void {
    const name = nameOfControl(this);
    if (this.#template || !name) return;
    this.#template = templateOf<Element>(this) as HTMLTemplateElement | undefined;
    if (!this.#template) return;
    this.#awaiting?.disconnect();
    this.#rules = undefined;
    const adopted = (this.#rows = adoptRows(this.#template, name));
    this.#initialRows = [...adopted, ...this.createRows(this.rules.min - adopted.length)];
    this.#history.started(adopted.length, this.#initialRows.length);
    this.#arrange(this.#initialRows as Row[]);
  }

  #arrange(rows: Row[]): void {
    const old = this.#rows;
    this.#rows = rows;
    this.#arranging = true;
    if (this.#template) arrangeRows(this.#template, nameOfControl(this), old, rows);
    this.#arranging = false;
    this.buttons.draw(rows, this.rules);
    this.#unique.follow(this.rules.unique);
    this.#report();
  }

  #report(): void {
    const mistakes = () => this.rules.mistakes.map((it) => asMistake(it.facesMessage));
    const message = mistakes()[0] ?? judgeCount(this.#rows.length, this.rules, this.#wording);
    const anchor = message && this.querySelector<HTMLElement>('[data-row]:enabled');
    this.#internals.setValidity({ customError: !!message }, message?.summary, anchor ?? undefined);
    showMessages(
      this,
      this.rules.mistakes.map((it) => it.facesMessage),
    );
    logMistakes(this, mistakes);
  }

  /** Reads its markup again. While the page is being parsed, its template may be only half there. */
  #configure(): void {
    if (!this.#template && this.ownerDocument.readyState === 'loading' && !isComplete(this)) {
      const again = () => this.#configure();
      return this.ownerDocument.addEventListener('readystatechange', again, { once: true });
    }
    this.#rules = undefined;
    if (this.#arranging) return;
    this.#arrange(this.rows);
    if (this.#template) return;
    this.#awaiting ??= new MutationObserver(() => this.#configure());
    this.#awaiting.observe(this, { childList: true, subtree: true });
  }

  /** @internal */
  connectedCallback(): void {
    listenAt(this.getRootNode());
    follow(this.#follower);
    this.#history.listen(true);
    this.#configure();
    fieldMoved(this);
  }

  /** @internal */
  disconnectedCallback(): void {
    live.delete(this.#follower);
    this.#history.listen(false);
    fieldMoved(this);
  }

  /** @internal */
  attributeChangedCallback(): void {
    if (this.#template || live.has(this.#follower)) this.#configure();
  }

  /** @internal */
  formResetCallback(): void {
    if (!this.#resetEarly) this.reset();
    this.#resetEarly = false;
  }

  /** @internal Resets it ahead of the browser's own call, which comes late after a script's click. */
  resetEarly(): void {
    this.reset();
    this.#resetEarly = true;
  }

  /** @internal */
  formStateRestoreCallback(saved: unknown): void {
    if (typeof saved === 'string') restoreRows(this, JSON.parse(saved) as SavedRows);
  }
}

/** Whether the parser has gone past an element. */
function isComplete(element: Element): boolean {
  const parent = unshadowed(element, 'parentElement');
  return !!unshadowed(element, 'nextSibling') || (!!parent && isComplete(parent));
}
