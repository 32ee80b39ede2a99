import { renderToString } from 'react-dom/server';
import { Quote } from './quote.jsx';

export const render = () => renderToString(<Quote />);
