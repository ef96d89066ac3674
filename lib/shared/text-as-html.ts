/** For HTML that is handed to the browser as a string, such as an insertion or the clipboard. */
export const textAsHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\n', '<br>');
