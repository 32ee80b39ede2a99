import { createApp } from 'vue';
import App from './App.vue';
import Trip from './Trip.vue';

createApp(location.pathname === '/trip' ? Trip : App).mount('#app');
