import {
  AnchorMdx,
  Controls,
  Description,
  DocsContext,
  Primary,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import { useContext, type ReactElement } from 'react';
import { framedUrl } from '../stories/framed.js';

/** A component at work, its code and props, and a line for each of its states. */
export function DocsPage(): ReactElement {
  const { csfFile, preparedMeta } = useOf('meta', ['meta']);
  const docs = useContext(DocsContext);
  const { globals } = docs.getStoryContext(docs.storyById());
  const { framedStory } = preparedMeta.parameters;
  return (
    <>
      <Title />
      <Description />
      {framedStory && (
        <iframe title="The open dialog" className="docs-frame" src={framedUrl(framedStory, globals)} />
      )}
      <Primary />
      <Controls />
      <h2>States</h2>
      <ul>
        {Object.values(csfFile.stories).map(({ id, name, parameters }) => (
          <li key={id}>
            <AnchorMdx href={`?path=/story/${id}`} target="_top">
              {name}
            </AnchorMdx>
            : {parameters?.docs?.description?.story?.replaceAll('`', '')}
          </li>
        ))}
      </ul>
    </>
  );
}
