// The classic script takes faces-elements from the page's global.
const globals = { 'faces-elements': 'FacesElements', 'faces-elements/registry': 'FacesElements' };

export default {
  input: 'src/index.js',
  external: Object.keys(globals),
  output: { file: 'dist/shop-converters.js', format: 'iife', globals },
};
