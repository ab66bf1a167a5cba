import type { ReactElement } from 'react';
import type { Token } from '../../src/index.js';
import { tokens } from '../../src/ui/theme.js';
import { schemesOf, type Draft, type Group, type Scheme } from './draft.js';
import { fields, type Theme } from './fields.js';
import { Fixes } from './Fixes.js';
import { TokenField } from './TokenField.js';
import type { DraftResult } from './useDraft.js';
import { failuresByCause, fixPairs, formatRatio, ratioOf, type Pair } from './wcag.js';

interface StepProps {
  draft: Draft;
  themes: Record<Group, Theme>;
  change: DraftResult['change'];
}

const colours = tokens.filter((token) => fields[token].kind === 'color');
const others = tokens.filter((token) => fields[token].kind !== 'color');

function Failure({
  draft,
  themes,
  change,
  scheme,
  pairs,
}: StepProps & { scheme: Scheme; pairs: Pair[] }): ReactElement {
  const first = pairs[0]!;
  const ratio = formatRatio(ratioOf(first, themes[scheme], scheme));
  const more = pairs.length > 1 ? ` Other pairs that fail: ${pairs.length - 1}.` : '';
  return (
    <div className="failure">
      <p>{`In ${scheme}, ${first.front} on ${first.back} is ${ratio}:1, and needs ${first.least}.${more}`}</p>
      <Fixes draft={draft} fixedDraft={fixPairs(draft, scheme, pairs)} onChange={change} />
    </div>
  );
}

/** The second step: every token, each with the contrast failure that it causes. */
export function TokensStep(props: StepProps): ReactElement {
  const { draft, themes, change } = props;
  const schemes = schemesOf(draft);
  const failures = schemes.map((scheme) => ({
    scheme,
    causes: failuresByCause(draft, scheme, themes[scheme]),
  }));

  function edit(token: Token, group: Group, value: string | undefined): void {
    const edits = { ...draft[group], [token]: value };
    if (value === undefined) delete edits[token];
    change({ ...draft, [group]: edits }, `${group} ${token}`);
  }

  const row = (token: Token, groups: readonly Group[]): ReactElement => (
    <div key={token} className="token" data-token={token} data-kind={fields[token].kind}>
      <span>
        {fields[token].label} <code className="muted">{token}</code>
      </span>
      {groups.map((group) => (
        <TokenField
          key={group}
          token={token}
          group={group}
          value={themes[group][token]}
          isSet={token in draft[group]}
          onChange={(value) => edit(token, group, value)}
        />
      ))}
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
