import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';

const MARGIN = 12;

interface ArrivalProps {
  level: 'h2' | 'h3';
  takesFocus: boolean;
  children: ReactNode;
}

/** A heading that the reader is brought to as it appears, since the button that they pressed has gone. */
export function Arrival({ level: Heading, takesFocus, children }: ArrivalProps): ReactElement {
  const ref = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // After a dialog that is closing has handed the focus back.
    const timer = setTimeout(() => {
      const heading = ref.current;
      if (!heading) return;
      if (takesFocus) heading.focus({ preventScroll: true });
      const stuck = [...(heading.parentElement?.children ?? [])].filter(
        (part): part is HTMLElement => getComputedStyle(part).position === 'sticky',
      );
      const covered = stuck.reduce((height, part) => height + part.offsetHeight, MARGIN);
      heading.closest('.panel')?.scrollTo({ top: heading.offsetTop - covered });
    }, 1);
    return () => clearTimeout(timer);
  }, [takesFocus]);
  return (
    <Heading ref={ref} tabIndex={-1}>
      {children}
    </Heading>
  );
}
