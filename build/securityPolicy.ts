import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

const CHARSET = '<meta charset="utf-8" />';

/** Has the browser refuse any request to another origin. The development server needs more, so it goes without. */
export function securityPolicy(): Plugin {
  return {
    name: 'security-policy',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler(html) {
        // A browser hashes a script after it has made all line ends \n.
        const inline = [...html.replaceAll('\r\n', '\n').matchAll(/<script>([^]*?)<\/script>/g)].map(
          ([, code]) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
        );
        const policy = [
          "default-src 'self' blob: data:",
          `script-src 'self' 'wasm-unsafe-eval' ${inline.join(' ')}`,
          // Popovers and typeset formulas bring styles, and an opened report inherits this policy.
          "style-src 'self' 'unsafe-inline'",
          // A sandboxed frame can start its workers only from a data URL.
          "worker-src 'self' data:",
          "frame-src 'self'",
          "object-src 'none'",
          "base-uri 'none'",
          "form-action 'none'",
        ].join('; ');
        return html.replace(
          CHARSET,
          `${CHARSET}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
        );
      },
    },
  };
}
