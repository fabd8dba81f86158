/** In the page itself, a drawing needs nothing from the content security policy; a frame or an image would. */
export function svgElementOf(svg: string): Element {
  return new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
}
