const decoded = new Map<string, string>();

/** The browser knows every entity's name. It is given one entity, and never any other text. */
export function decodeEntity(entity: string): string {
  if (!decoded.has(entity)) {
    const text = new DOMParser().parseFromString(`<body>${entity}`, 'text/html').body.textContent;
    // HTML would read the start of an unknown name, such as &notes;, as an entity of its own.
    decoded.set(entity, text.length > 2 ? entity : text);
  }
  return decoded.get(entity) as string;
}
