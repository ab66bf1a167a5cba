import { AnchorMdx, Controls, Description, Primary, Story, Title, useOf } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { framedUrl } from '../stories/framed.js';
import { useGlobals } from './ThemedDocs.js';

/** A story file's `parameters.docsPage`. */
export interface DocsPageParameters {
  /** What to press in the first example. */
  hint: string;
  /** The ids of stories that are drawn in the page itself. */
  states?: string[];
  /** The ids of stories with an open dialog. It would cover the page, so each has a frame. */
  dialogs?: string[];
}

/** A component at work, its main states, and its props. */
export function DocsPage(): ReactElement {
  const { csfFile, preparedMeta } = useOf('meta', ['meta']);
  const globals = useGlobals();
  const { hint, states = [], dialogs = [] } = preparedMeta.parameters.docsPage as DocsPageParameters;
  return (
    <>
      <Title />
      <Description />
      <p>{hint}</p>
      <Primary />
      <h2>Main states</h2>
      {[...states, ...dialogs].map((name) => {
        const story = csfFile.stories[`${preparedMeta.id}--${name}`]!;
        return (
          <section key={name}>
            <p>
              <AnchorMdx href={`?path=/story/${story.id}`} target="_top">
                {story.name}
              </AnchorMdx>
              : {story.parameters?.docs?.description?.story?.replaceAll('`', '')}
            </p>
            {states.includes(name) ? (
              <Story of={story.moduleExport} />
            ) : (
              <iframe
                title={story.name}
                className="docs-frame"
                loading="lazy"
                src={framedUrl(story.id, globals)}
              />
            )}
          </section>
        );
      })}
      <p>The sidebar has every other state.</p>
      <h2>Props</h2>
      {/* The first example again, in sight of the controls. A dialog covers the page, and needs no second one. */}
      {states.length > 0 && <Story />}
      <Controls />
    </>
  );
}
