import 'faces-elements';

export function OrderForm({ order, setOrder, cities, onSave }) {
  const bind = (name) => ({
    id: name,
    name,
    value: order[name],
    onInput: ({ currentTarget: { value } }) => setOrder((old) => ({ ...old, [name]: value })),
  });
  function submit(event) {
    event.preventDefault();
    onSave(order);
  }
  return (
    <form onSubmit={submit}>
      <f-input label="Price" required {...bind('price')}>
        <f-convert-number min-fraction-digits="2" />
        <f-validate-range minimum="1" />
      </f-input>
      <f-select-one label="City" {...bind('city')}>
        <f-select-items items={cities} itemLabel={(city) => city.name} />
      </f-select-one>
      <f-input label="Product" converter="product" validator="in-stock" {...bind('product')} />
      <f-checkbox label="Gift" {...bind('gift')} />
      <f-messages />
      <button id="save">Save</button>
    </form>
  );
}
