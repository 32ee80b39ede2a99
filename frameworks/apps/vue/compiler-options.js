export const compilerOptions = { isCustomElement: (tag) => tag.startsWith('f-') };
