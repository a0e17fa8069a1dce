/** The parameters after the address's `#`. They stand there so that no server sees them. */
export function parameters(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1));
}

/** Whether the page is a guest in another: it then saves nothing, and shows only the parts that its address names. */
export const isEmbedded = parameters().has('embed');

/** An address with these parameters put first, or taken out where they are null. The others stay as they are written. */
export function addressWith(changes: Record<string, string | null>, address = location.href): string {
  const [page, fragment = ''] = address.split('#');
  const fields = [
    ...Object.entries(changes).flatMap(([name, value]) => (value === null ? [] : value ? `${name}=${value}` : name)),
    ...fragment.split('&').filter((field) => field && !Object.hasOwn(changes, field.split('=')[0])),
  ];
  return fields.length > 0 ? `${page}#${fields.join('&')}` : page;
}
