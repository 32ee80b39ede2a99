const RANGE = 'min="0" max="1000000"';

/**
 * Who is measured. `field` is the markup of one labelled, required number field. `imports` is what
 * that takes, and `others` adds the text and select fields for the comparison of sizes.
 */
export const contenders = {
  native: {
    field: (i) =>
      `<label>Price ${i}<input type="number" name="p${i}" value="${i}.5" step="any" ${RANGE} required></label>`,
  },
  ours: {
    field: (i) =>
      `<f-input id="p${i}" name="p${i}" label="Price ${i}" value="${i}.5" required>` +
      '<f-convert-number></f-convert-number>' +
      '<f-validate-range minimum="0" maximum="1000000"></f-validate-range>' +
      `</f-input><f-messages for="p${i}"></f-messages>`,
  },
  'ours, bare': {
    field: (i) =>
      `<f-input name="p${i}" label="Price ${i}" value="${i}.5" required><f-convert-number></f-convert-number></f-input>`,
  },
  'Web Awesome': {
    imports: ['@awesome.me/webawesome/dist/components/input/input.js'],
    others: ['number-input', 'select'].map(
      (name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`,
    ),
    field: (i) =>
      `<wa-input type="number" name="p${i}" label="Price ${i}" value="${i}.5" step="any" ${RANGE} required></wa-input>`,
  },
  Lion: {
    imports: ['@lion/ui/define/lion-input-amount.js'],
    others: ['@lion/ui/define/lion-input.js', '@lion/ui/define/lion-select.js'],
    // Lion takes values and validators as properties only, so its fields are empty and optional.
    field: (i) => `<lion-input-amount name="p${i}" label="Price ${i}"></lion-input-amount>`,
  },
  Vaadin: {
    imports: ['@vaadin/number-field'],
    others: ['@vaadin/text-field', '@vaadin/select'],
    field: (i) =>
      `<vaadin-number-field name="p${i}" label="Price ${i}" value="${i}.5" ${RANGE} required></vaadin-number-field>`,
  },
  Material: {
    imports: ['@material/web/textfield/outlined-text-field.js'],
    others: ['@material/web/select/outlined-select.js', '@material/web/select/select-option.js'],
    field: (i) =>
      `<md-outlined-text-field type="number" name="p${i}" label="Price ${i}" value="${i}.5" step="any" ${RANGE} required></md-outlined-text-field>`,
  },
};

export const formOf = (name, count) =>
  `<form lang="de">${Array.from({ length: count }, (_, i) => `<div>${contenders[name].field(i)}</div>`).join('')}<button>Save</button></form>`;
