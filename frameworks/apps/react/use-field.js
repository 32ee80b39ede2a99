import { useLayoutEffect, useRef } from 'react';

export function useField(value, setValue) {
  const ref = useRef(null);
  // Once, on hydrating: keep what was entered meanwhile, or else hand over the value.
  useLayoutEffect(() => {
    if (ref.current.dirty) setValue(ref.current.value);
    else ref.current.value = value;
  }, []);
  return { ref, value, onInput: (event) => setValue(event.currentTarget.value) };
}
