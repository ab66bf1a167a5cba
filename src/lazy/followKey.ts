import { callWithTimeout } from '../core/async.js';
import { problemReporter } from '../core/problem.js';
import { NOT_READ, type FollowKey } from '../regenerate/single/useCurrentKey.js';
import type { LazyModule } from './lazyComponent.js';

/** Stands in for `followKey`, whose module is far smaller than the dialog's, and so comes sooner. */
export const lazyFollowKey =
  (source: LazyModule<{ followKey: FollowKey }>): FollowKey =>
  (getOptions, onChange) => {
    let isWanted = true;
    let stop: (() => void) | undefined;

    function follow(): void {
      if (source.loaded)
        return void (stop ??= isWanted ? source.loaded.followKey(getOptions, onChange) : undefined);
      onChange(NOT_READ);
      void callWithTimeout(
        async () => {
          source.loaded = await source.load();
          follow();
        },
        (error) => {
          problemReporter('import', getOptions())(error);
          if (isWanted) onChange({ status: 'error', reload: follow });
        },
      );
    }

    follow();
    return () => {
      isWanted = false;
      stop?.();
    };
  };
