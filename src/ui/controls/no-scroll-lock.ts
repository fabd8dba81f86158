/**
 * Takes the place of react-remove-scroll in the build. Radix renders that only for modal menus and popovers,
 * which the editor cannot use: their scroll lock injects a style that the content security policy refuses.
 */
export { Fragment as RemoveScroll } from 'react';
