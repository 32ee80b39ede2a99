import { registerConverter, registerValidator } from 'faces-elements';

export const cities = [
  { id: 1, name: 'Lyon' },
  { id: 2, name: 'Oslo' },
  { id: 3, name: 'Porto' },
];

export const newOrder = () => ({ price: 1234.5, city: cities[1], product: null, gift: false });

/** As from a server: its city is a copy. */
export const lastOrder = () => ({
  price: 99.9,
  city: { ...cities[0] },
  product: { code: 'A1', name: 'Anvil' },
  gift: true,
});

export const receipt = (order, city = order.city) =>
  JSON.stringify({ order, listed: cities.includes(city) });

registerConverter('product', {
  async getAsObject(code, { signal }) {
    const response = await fetch(`/products/${encodeURIComponent(code)}`, { signal });
    return response.json();
  },
  getAsString: (product) => product.code,
});

registerValidator('in-stock', (product) => !product.soldOut || 'Sold out.');
