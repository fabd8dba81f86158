import { useEffect, useState } from 'react';

function createResolver(): (colour: string) => string {
  const known = new Map<string, string>();
  return (colour) => {
    const name = colour.slice('var('.length, -1);
    const value = known.get(name) ?? getComputedStyle(document.documentElement).getPropertyValue(name);
    known.set(name, value);
    return value;
  };
}

/** Turns `var(--name)` into a colour or font that a canvas takes. The function is new whenever the theme is. */
export function useThemeColours(): (colour: string) => string {
  const [resolve, setResolver] = useState(createResolver);
  useEffect(() => {
    const observer = new MutationObserver(() => setResolver(createResolver));
    observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    return () => observer.disconnect();
  }, []);
  return resolve;
}
