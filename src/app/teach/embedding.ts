/** The parameters after the address's `#`. They stand there so that no server sees them. */
export function parameters(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1));
}

/** Whether the page is a guest in another: it then saves nothing, and shows only the parts that its address names. */
export const isEmbedded = parameters().has('embed');
