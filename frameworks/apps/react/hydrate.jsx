import { hydrateRoot } from 'react-dom/client';
import { Quote } from './quote.jsx';

hydrateRoot(document.getElementById('app'), <Quote />);
