<script>
  import * as shop from '../shop.js';
  import OrderForm from './OrderForm.svelte';

  // As state, each city has one proxy, which the order then shares.
  const cities = $state(shop.cities);
  let order = $state(shop.newOrder());
  let saved = $state('');
  let renders = $state(0);

  function save() {
    saved = shop.receipt(order, shop.cities[cities.indexOf(order.city)] ?? null);
  }

  function refresh() {
    order = { ...order };
    renders++;
  }
</script>

<OrderForm bind:order {cities} onsave={save} />
<button id="load" onclick={() => (order = shop.lastOrder())}>Repeat the last order</button>
<button id="refresh" onclick={refresh}>Refresh {renders}</button>
<pre id="model">{JSON.stringify(order)}</pre>
<pre id="saved">{saved}</pre>
