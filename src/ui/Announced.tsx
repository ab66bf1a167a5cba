import { useEffect, useRef, type ReactElement } from 'react';
import { announce } from './dom/announce.js';
import { bringIntoSight } from './dom/sight.js';
import type { FieldNews } from './FieldProblem.js';

/** A host's field is not known to announce its error, so we do. It draws nothing. */
export function Announced({ text, tries, isQuiet }: FieldNews): ReactElement {
  const spot = useRef<HTMLElement>(null);
  useEffect(() => {
    const field = spot.current!.parentElement!;
    if (!text || isQuiet) return;
    bringIntoSight(field);
    return announce(field, text);
  }, [text, tries, isQuiet]);
  return <span hidden ref={spot} />;
}
