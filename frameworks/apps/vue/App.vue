<script setup>
import { ref, toRaw } from 'vue';
import { cities, lastOrder, newOrder, receipt } from '../shop.js';
import OrderForm from './OrderForm.vue';

const order = ref(newOrder());
const saved = ref('');
const renders = ref(0);
const save = () => (saved.value = receipt(order.value, toRaw(order.value.city)));
</script>

<template>
  <OrderForm v-model="order" :cities="cities" :data-renders="renders" @save="save" />
  <button id="load" @click="order = lastOrder()">Repeat the last order</button>
  <button id="refresh" @click="renders++">Refresh {{ renders }}</button>
  <pre id="model">{{ order }}</pre>
  <pre id="saved">{{ saved }}</pre>
</template>
