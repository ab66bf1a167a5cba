import { part } from './site.js';

export const inDialog = (page, name) => part(page, 'dialog').locator(`[data-keyturn=${name}]`);

/** Those of the dialog's parts that the screen, or a box that scrolls, cuts off. */
export async function cutOff(page, ...names) {
  const shares = names.map((name) =>
    inDialog(page, name).evaluate(
      (element) =>
        new Promise((resolve) =>
          new IntersectionObserver(([entry]) => resolve(entry.intersectionRatio)).observe(element),
        ),
    ),
  );
  return (await Promise.all(shares)).flatMap((share, index) => (share > 0.98 ? [] : names[index]));
}
