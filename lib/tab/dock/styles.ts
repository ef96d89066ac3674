const sheets = new Map<string, CSSStyleSheet>();

/** In Firefox a `style` element escapes the site's content security policy only if its text is set, and not appended. */
export function styleElement(css: string): HTMLStyleElement {
  const style = document.createElement('style');
  style.textContent = css;
  return style;
}

/**
 * Styles one of our shadow roots, whatever the site's policy says. Chromium checks a `style` element against that policy
 * again when the site moves it. Firefox does not let a content script adopt a sheet.
 */
export function addStyles(root: ShadowRoot, css: string): ShadowRoot {
  if (import.meta.env.FIREFOX) {
    root.append(styleElement(css));
    return root;
  }
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  root.adoptedStyleSheets.push(sheet);
  return root;
}
