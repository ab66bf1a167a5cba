import { useState, type ReactElement } from 'react';
import type { Token } from '../../src/index.js';
import { tokens } from '../../src/ui/theme.js';
import { schemesOf, withValue, type Draft, type Group, type Scheme } from './draft.js';
import { fields, type Theme } from './fields.js';
import { FileColours } from './FileColours.js';
import { Fixes } from './Fixes.js';
import type { NamedColour } from './imported.js';
import { TokenField } from './TokenField.js';
import type { Editing } from './useDraft.js';
import { failuresByCause, fixPairs, formatRatio, nameOf, ratioOf, type Pair } from './wcag.js';

interface StepProps {
  editing: Editing;
  previous: Draft | undefined;
  themes: Record<Group, Theme>;
  fileColours: NamedColour[];
}

const colours = tokens.filter((token) => fields[token].kind === 'color');
const others = tokens.filter((token) => fields[token].kind !== 'color');

function Failure({
  editing: { draft, change },
  previous,
  themes,
  scheme,
  pairs,
}: StepProps & { scheme: Scheme; pairs: Pair[] }): ReactElement {
  const first = pairs[0]!;
  const ratio = formatRatio(ratioOf(first, themes[scheme], scheme));
  const more = pairs.length > 1 ? ` Other pairs that fail: ${pairs.length - 1}.` : '';
  return (
    <div className="failure">
      <p>{`In ${scheme}, ${nameOf(first)} is ${ratio}:1, and needs ${first.least}.${more}`}</p>
      <Fixes draft={draft} fixedDraft={fixPairs(draft, scheme, pairs, previous)} onChange={change} />
    </div>
  );
}

/** The second step: every token, each with the contrast failure that it causes. */
export function TokensStep(props: StepProps): ReactElement {
  const { editing, themes, fileColours } = props;
  const { draft } = editing;
  // The field whose list of the file's colours is open.
  const [picking, setPicking] = useState<{ token: Token; group: Group }>();
  const schemes = schemesOf(draft);
  const failures = schemes.map((scheme) => ({
    scheme,
    causes: failuresByCause(draft, scheme, themes[scheme]),
  }));

  function pickButton(token: Token, group: Group): ReactElement {
    const isOpen = picking?.token === token && picking.group === group;
    return (
      <button
        type="button"
        aria-label={`From your file: ${token}, ${group}`}
        aria-expanded={isOpen}
        onClick={() => setPicking(isOpen ? undefined : { token, group })}
      >
        From your file
      </button>
    );
  }

  const row = (token: Token, groups: readonly Group[]): ReactElement => (
    <div key={token} className="token" data-token={token} data-kind={fields[token].kind}>
      <span>
        {fields[token].label} <code className="muted">{token}</code>
      </span>
      {groups.map((group) => (
        <TokenField key={group} token={token} group={group} drawn={themes[group][token]} editing={editing}>
          {group !== 'shared' && fileColours.length > 0 && pickButton(token, group)}
        </TokenField>
      ))}
      {picking?.token === token && fileColours.length > 0 && (
        <FileColours
          colours={fileColours}
          purpose={`${token}, ${picking.group}`}
          onPick={(value) => editing.change(withValue(draft, picking.group, token, value))}
        />
      )}
      {failures.map(
        ({ scheme, causes }) =>
          causes.has(token) && <Failure key={scheme} {...props} scheme={scheme} pairs={causes.get(token)!} />,
      )}
    </div>
  );

  return (
    <>
      <p className="muted">A value in bold is set. Empty it to get the default back.</p>
      <div className="token">
        <h2>Colours</h2>
        {schemes.map((scheme) => (
          <strong key={scheme} className="field">
            {scheme}
          </strong>
        ))}
      </div>
      {colours.map((token) => row(token, schemes))}
      <h2>Type, shape and depth</h2>
      {others.map((token) => row(token, ['shared']))}
    </>
  );
}
