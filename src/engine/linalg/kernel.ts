import { KERNEL_WASM } from './kernel.generated';
import { withRoom } from '../arrays';

/** The one dense operation that all heavy arithmetic comes down to, on matrices in the kernel's own memory. */
export interface Kernel {
  /** Memory for at least `length` numbers. Asking for more than before loses its contents. */
  workspace(length: number): Float64Array;
  /**
   * C(i, j) −= Σp A(i, p)·B(j, p), with X(i, j) at `x + j·xStride + i`. It works in tiles of 4 × 4, so it reads and
   * writes up to three rows and columns beyond those asked for. `lowerOnly` skips tiles above the diagonal.
   */
  subtractProduct(
    c: number,
    cStride: number,
    a: number,
    aStride: number,
    b: number,
    bStride: number,
    rows: number,
    columns: number,
    depth: number,
    lowerOnly: boolean,
  ): void;
}

const PAGE = 65536;

/** Null where WebAssembly or its SIMD instructions are missing or forbidden. */
export function simdKernel(): Kernel | null {
  let module: WebAssembly.Module;
  try {
    module = new WebAssembly.Module(new Uint8Array(KERNEL_WASM));
  } catch {
    return null;
  }
  let view = new Float64Array(0);
  const kernel: Kernel = {
    workspace(length) {
      if (length <= view.length) return view;
      // A new memory, not a grown one: growing detaches a buffer, after which V8 checks every typed array for that.
      const memory = new WebAssembly.Memory({ initial: Math.ceil((12 * length) / PAGE) + 16 });
      const { exports } = new WebAssembly.Instance(module, { env: { memory } });
      kernel.subtractProduct = exports.subtractProduct as Kernel['subtractProduct'];
      return (view = new Float64Array(memory.buffer));
    },
    subtractProduct: () => {},
  };
  return kernel;
}

let best: Kernel | undefined;

export function bestKernel(): Kernel {
  return (best ??= simdKernel() ?? plainKernel());
}

let spare: Kernel | undefined;

/** Another, for work inside a factorisation, whose front lies in the first one's memory. */
export function spareKernel(): Kernel {
  return (spare ??= simdKernel() ?? plainKernel());
}

/** The twin of kernel.as.ts. It adds in the same order, so the two agree to the last bit. */
export function plainKernel(): Kernel {
  let memory: Float64Array = new Float64Array(0);
  return {
    workspace: (length) => (memory = withRoom(memory, length)),
    subtractProduct(c, cStride, a, aStride, b, bStride, rows, columns, depth, lowerOnly) {
      const m = memory;
      for (let j = 0; j < 4 * Math.ceil(columns / 4); j++) {
        for (let i = lowerOnly ? j & ~3 : 0; i < rows; i += 4) {
          let sum0 = 0;
          let sum1 = 0;
          let sum2 = 0;
          let sum3 = 0;
          for (let p = 0, left = a + i, right = b + j; p < depth; p++, left += aStride, right += bStride) {
            const factor = m[right];
            sum0 += m[left] * factor;
            sum1 += m[left + 1] * factor;
            sum2 += m[left + 2] * factor;
            sum3 += m[left + 3] * factor;
          }
          const target = c + j * cStride + i;
          m[target] -= sum0;
          m[target + 1] -= sum1;
          m[target + 2] -= sum2;
          m[target + 3] -= sum3;
        }
      }
    },
  };
}
