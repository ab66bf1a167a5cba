/**
 * Whose screen it is. An attempt's owner is the person who confirmed it, and its dialog is shown only while
 * they are `here`.
 *
 *            outOfSight               otherSeen
 *     here ─────────────→ unknown ─────────────→ gone
 *      ↑ ←───────────────                         │
 *      │     ownerSeen                            │
 *      └──────────────── ownerSeenByCard ─────────┘      (otherSeen leads from `here` to `gone` too)
 *
 * An empty or failed read does not show who is here, so it changes no state, and a key stays on screen.
 */
export type Owner =
  | 'here'
  | 'unknown' // Anyone may have signed in. The key waits.
  | 'gone'; // Someone else is here. The key waits, and no call is made for the attempt.

export type OwnerEvent =
  | 'outOfSight' // Neither the attempt's card nor its open dialog is on the page.
  | 'otherSeen' // The page names another account, or the slot has someone else's keys.
  | 'ownerSeen' // The slot has the owner's keys.
  | 'ownerSeenByCard'; // The same, while a card for that slot is mounted.

const chart: Record<Owner, Partial<Record<OwnerEvent, Owner>>> = {
  here: { outOfSight: 'unknown', otherSeen: 'gone' },
  unknown: { ownerSeen: 'here', ownerSeenByCard: 'here', otherSeen: 'gone' },
  // The owner's storage may keep their key after someone else signs in. So only a mounted card proves that they are back.
  gone: { ownerSeenByCard: 'here' },
};

export const nextOwner = (owner: Owner, event: OwnerEvent): Owner => chart[owner][event] ?? owner;
