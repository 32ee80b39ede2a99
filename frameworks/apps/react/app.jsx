import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { cities, lastOrder, newOrder, receipt } from '../shop.js';
import { OrderForm } from './order-form.jsx';

function App() {
  const [order, setOrder] = useState(newOrder);
  const [saved, setSaved] = useState('');
  const [renders, setRenders] = useState(0);
  return (
    <>
      <OrderForm {...{ order, setOrder, cities }} onSave={(it) => setSaved(receipt(it))} />
      <button id="load" onClick={() => setOrder(lastOrder())}>
        Repeat the last order
      </button>
      <button id="refresh" onClick={() => setRenders(renders + 1)}>
        Refresh {renders}
      </button>
      <pre id="model">{JSON.stringify(order)}</pre>
      <pre id="saved">{saved}</pre>
    </>
  );
}

createRoot(document.getElementById('app')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
