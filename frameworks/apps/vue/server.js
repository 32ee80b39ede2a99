import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Quote from './Quote.vue';

export const render = () => renderToString(createSSRApp(Quote));
