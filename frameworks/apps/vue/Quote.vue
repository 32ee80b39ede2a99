<script setup>
import { onMounted, ref } from 'vue';
import { cities } from '../shop.js';

const price = ref(1234.5);
const city = ref(cities[1]);
const hydrated = ref(false);
onMounted(() => (hydrated.value = true));
</script>

<template>
  <form :class="{ hydrated }">
    <!-- #region recipe -->
    <f-input id="price" label="Price" :value="price" @input="price = $event.target.value">
      <f-convert-number min-fraction-digits="2" />
    </f-input>
    <f-select-one id="city" label="City" :value="city" @input="city = $event.target.value">
      <f-select-items :items="cities" />
    </f-select-one>
    <!-- #endregion -->
    <pre id="model">{{ { price, city } }}</pre>
  </form>
</template>
