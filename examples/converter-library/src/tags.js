export const tags = [
  {
    name: 'shop-convert-sku',
    converterId: 'shop.sku',
    description: 'Reads an article number: three letters and four digits.',
    attributes: [{ name: 'separator', description: 'Shown after the letters. Default: `-`.' }],
  },
];
