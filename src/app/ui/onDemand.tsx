import { lazy, Suspense, type ComponentType } from 'react';

/** The code of a component did not arrive. */
export class LoadError extends Error {}

/** React keeps a failed load for good, and would spin if each render asked anew. So these wait for the user. */
const retries = new Set<() => void>();

export function retryLoads(): void {
  for (const retry of retries) retry();
  retries.clear();
}

type PropsOf<Component> = Component extends (props: infer Props) => unknown ? Props & object : never;

/** The component that a module exports as `name`, loaded when first shown. Nothing stands in for it meanwhile. */
export function onDemand<Module, Name extends keyof Module & string>(
  load: () => Promise<Module>,
  name: Name,
): ComponentType<PropsOf<Module[Name]>> {
  const request = (): ComponentType<object> =>
    lazy(async () => {
      try {
        return { default: (await load())[name] as ComponentType<object> };
      } catch (cause) {
        retries.add(() => (Loaded = request()));
        throw new LoadError(`${name} could not be loaded`, { cause });
      }
    });
  let Loaded = request();
  return function OnDemand(props) {
    return (
      <Suspense>
        <Loaded {...props} />
      </Suspense>
    );
  };
}
