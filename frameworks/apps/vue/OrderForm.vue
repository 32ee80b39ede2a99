<script setup>
import 'faces-elements';

defineProps({ cities: Array });
defineEmits(['save']);
const order = defineModel();
</script>

<template>
  <form @submit.prevent="$emit('save')">
    <f-input id="price" v-model="order.price" label="Price" required>
      <f-convert-number min-fraction-digits="2" />
      <f-validate-range minimum="1" />
    </f-input>
    <f-select-one id="city" v-model="order.city" label="City">
      <f-select-items :items="cities" />
    </f-select-one>
    <f-input
      id="product"
      v-model="order.product"
      label="Product"
      converter="product"
      validator="in-stock"
    />
    <f-checkbox id="gift" v-model="order.gift" label="Gift" />
    <f-messages />
    <button id="save">Save</button>
  </form>
</template>
