import { useEffect, useState } from 'react';
import { cities } from '../shop.js';
import { useField } from './use-field.js';

export function Quote() {
  const [price, setPrice] = useState(1234.5);
  const [city, setCity] = useState(cities[1]);
  const [weight, setWeight] = useState(2.5);
  const [change, setChange] = useState(null);
  const [hydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);
  return (
    <form className={hydrated ? 'hydrated' : undefined}>
      {/* #region recipe */}
      <f-input id="price" name="price" label="Price" {...useField(price, setPrice)}>
        <f-convert-number min-fraction-digits="2" />
      </f-input>
      <f-select-one id="city" name="city" label="City" {...useField(city, setCity)}>
        <f-select-items items={cities} ref={(tag) => void (tag && (tag.items = cities))} />
      </f-select-one>
      <label htmlFor="weight">Weight</label>
      <f-input name="weight" converter="number" {...useField(weight, setWeight)}>
        <input id="weight" className="form-control" suppressHydrationWarning />
      </f-input>
      {/* #endregion */}
      <f-input id="count" converter="integer" onf-value-change={(it) => setChange(it.detail)} />
      <f-messages />
      <pre id="change">{JSON.stringify(change)}</pre>
      <pre id="model">{JSON.stringify({ price, city, weight })}</pre>
    </form>
  );
}
