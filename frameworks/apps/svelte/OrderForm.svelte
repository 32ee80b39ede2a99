<script>
  import 'faces-elements';

  let { order = $bindable(), cities, onsave } = $props();
  const into = (name) => (event) => (order[name] = event.currentTarget.value);

  function onsubmit(event) {
    event.preventDefault();
    onsave();
  }
</script>

<form {onsubmit}>
  <f-input id="price" label="Price" required value={order.price} oninput={into('price')}>
    <f-convert-number min-fraction-digits="2"></f-convert-number>
    <f-validate-range minimum="1"></f-validate-range>
  </f-input>
  <f-select-one id="city" label="City" value={order.city} oninput={into('city')}>
    <f-select-items items={cities}></f-select-items>
  </f-select-one>
  <f-input
    id="product"
    label="Product"
    converter="product"
    validator="in-stock"
    value={order.product}
    oninput={into('product')}
  ></f-input>
  <f-checkbox id="gift" label="Gift" value={order.gift} oninput={into('gift')}></f-checkbox>
  <f-messages></f-messages>
  <button id="save">Save</button>
</form>
