import { createSSRApp } from 'vue';
import Quote from './Quote.vue';

createSSRApp(Quote).mount('#app');
