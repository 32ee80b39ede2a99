import { css } from '@lit/reactive-element';

/** Only system colours are used, to suit light, dark and forced colours. Icons are borders. */
export const pickerStyles = css`
  [part='picker-button']::before {
    box-sizing: border-box;
    width: 0.875em;
    height: 0.875em;
    border: 0.1em solid;
    border-top-width: 0.25em;
    border-radius: 0.15em;
    background: linear-gradient(currentColor 0 0) 75% 75% / 0.25em 0.25em no-repeat;
  }
  [part='calendar'] {
    inset: auto;
    box-sizing: border-box;
    width: 18.5em;
    max-width: 100%;
    max-height: 100%;
    margin: 0;
    padding: 0.5em;
    border: 1px solid GrayText;
    border-radius: 0.25em;
    outline: none;
    box-shadow: 0 0.25em 0.75em #0003;
    /* Seven columns must fit a phone, however large the page's text. */
    font-size: min(1em, 6vw);
    font-weight: normal;
    line-height: 1.2;
    text-align: center;
    white-space: normal;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    overscroll-behavior: contain;
  }
  [part='header'] {
    display: flex;
    gap: 0.25em;
    min-height: 2em;
    margin-block-end: 0.25em;
  }
  select {
    flex: auto;
    min-width: 0;
  }
  [part~='turn'] {
    flex: 0 0 2em;
  }
  [part~='turn']::before {
    width: 0.4em;
    height: 0.4em;
    border-inline-end: 0.125em solid;
    border-top: 0.125em solid;
    transform: scaleX(var(--_way, 1)) rotate(var(--_angle, 45deg)) translateY(0.05em);
  }
  [part~='previous'] {
    --_way: -1;
  }
  [part~='turn']:dir(rtl) {
    --_angle: -45deg;
  }
  #title {
    position: absolute;
    clip-path: inset(50%);
  }
  [role='grid'] {
    display: grid;
    row-gap: 2px;
  }
  /* Room for six weeks, so that the buttons stay under the pointer from month to month. */
  .day {
    grid-template-rows: auto repeat(6, 1fr);
  }
  [role='row'] {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
  }
  [part='weekday'],
  [part='prompt'] {
    padding-block: 0.4em;
    font-size: 0.8125em;
  }
  [part~='cell'] {
    display: grid;
    place-items: center;
    box-sizing: border-box;
    min-height: 2.25em;
    border-radius: 0.25em;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
    touch-action: manipulation;
  }
  [part~='cell']:focus-visible {
    outline: 2px solid CanvasText;
    z-index: 1;
  }
  @media (hover: hover) {
    [part~='cell']:where(:hover:not([aria-disabled])) {
      background: #8883;
    }
  }
  [part~='cell'][part~='today'] {
    border: 1px solid;
    font-weight: bold;
  }
  [part~='cell'][part~='in-range'] {
    border-radius: 0;
    background: color-mix(in srgb, LinkText 18%, Canvas);
  }
  [part~='cell'][part~='range-start'] {
    border-start-start-radius: 0.25em;
    border-end-start-radius: 0.25em;
  }
  [part~='cell'][part~='range-end'] {
    border-start-end-radius: 0.25em;
    border-end-end-radius: 0.25em;
  }
  [aria-disabled] {
    color: GrayText;
  }
  [part~='cell'][aria-disabled] {
    text-decoration: line-through;
  }
  [part~='cell'][part~='selected'] {
    background: LinkText;
    color: Canvas;
    forced-color-adjust: none;
  }
  @media (forced-colors: active) {
    [part~='cell'][part~='in-range'] {
      border-block: 2px solid LinkText;
    }
  }
`;
