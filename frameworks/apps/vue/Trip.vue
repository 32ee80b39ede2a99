<script setup>
import { reactive, ref } from 'vue';
import { cities } from '../shop.js';

const trip = reactive({ stops: null, goal: cities[1], note: '', due: new Date('2026-12-21') });
const renders = ref(0);
</script>

<template>
  <f-select-many id="stops" v-model="trip.stops" label="Stops">
    <f-select-items :items="cities" />
  </f-select-many>
  <f-autocomplete id="goal" v-model="trip.goal" label="Goal">
    <f-select-items :items="cities" />
  </f-autocomplete>
  <f-textarea v-model="trip.note" converter="trim">
    <textarea id="note" aria-label="Note"></textarea>
  </f-textarea>
  <f-input id="due" v-model="trip.due" label="Due">
    <f-convert-date-time pattern="dd.MM.yyyy" />
  </f-input>
  <button id="refresh" @click="renders++">Refresh {{ renders }}</button>
  <pre id="model">{{ JSON.stringify(trip) }}</pre>
</template>
