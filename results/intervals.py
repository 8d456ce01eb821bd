"""95 % confidence intervals from samples that come in correlated bursts.

The batches of a tally show how much more a count of exceedances varies than it would among independent samples.
That factor, the design effect, divides the count and the number of samples, and Clopper and Pearson's interval
is taken on what is left (Korn and Graubard, 1998). Inverting it gives the interval on the level (Woodruff, 1952).
"""

import math
from bisect import bisect_left
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import betainc, betaincinv, ndtri, stdtrit

from results.histogram import BATCHES, BINS_PER_DB, BY_TIME, BY_TRIAL, COARSE, Counts, Tally

Floats = NDArray[np.float64]

_TAIL = 0.025
# With so many trials, their own spread is known well enough.
_ENOUGH_TRIALS = 8
# The few highest samples understate how long a burst can be, so bursts are judged down to this many times
# the criterion's share.
_DEPTH = 3
_MOST_UNSEEN = -math.log(_TAIL)  # the mean count of an event that a run could well have missed


class Mixing(NamedTuple):
    """What is known of a trial before it runs."""

    spans: int = 1  # stretches of time, each of an orbit or more, that it is cut into
    repeats: float = 1.0  # how many times it retraces its ground track
    burst: float = 1.0  # the samples in one crossing of a narrow beam
    suffices: bool = False  # whether its passes meet every case that other trials would


class Intervals(NamedTuple):
    """By receiver, area and group; NaN without samples."""

    level_dbw: Floats  # [..., low then high]: −inf is 0 W or no bound, +inf is no bound
    exceeded_percent: Floats  # [..., low then high]
    trials_needed: Counts  # for an upper bound; 0 if there is one


def intervals_of(tally: Tally, percent: float, threshold_bin: int, trials: int, mixing: Mixing) -> Intervals:
    first_bin, last_bin = tally.span(threshold_bin)
    counts, batches = tally.counts(first_bin, last_bin), tally.batches(first_bin, last_bin)
    axis_dbw = np.concatenate([[-np.inf], np.arange(first_bin + 1, last_bin + 1) / BINS_PER_DB, [np.inf]])
    rows, share, threshold = counts.shape[:-1], percent / 100, threshold_bin - first_bin
    found = Intervals(np.full((*rows, 2), np.nan), np.full((*rows, 2), np.nan), np.zeros(rows, np.int64))
    for row in np.ndindex(rows):
        samples = int(counts[row].sum())
        if not samples:
            continue
        above, allowed = samples - counts[row].cumsum(), share * samples
        if not share:  # no run bounds the highest level that could ever come
            found.level_dbw[row] = axis_dbw[np.argmax(above == 0)], np.inf
            continue
        effects, penalty = _design_effects(batches[row], trials, mixing)
        deepest = min(
            np.argmax(above[::COARSE] <= _DEPTH * allowed), np.argmax(above[::COARSE] < allowed) - 1
        )
        seen = float(effects[max(deepest, 0) :].max())
        # Crossings that the run missed can only raise the level. This is the variance that they would add.
        feared = max(seen, mixing.burst * min(_MOST_UNSEEN * mixing.burst / allowed, 1))

        low, high = (
            _lowest(above, samples, share, seen * penalty),
            _highest(above, samples, share, feared * penalty),
        )
        found.level_dbw[row] = axis_dbw[low], axis_dbw[high]
        if high == len(above):
            enough = 1.2 * trials * _MOST_UNSEEN * max(seen, mixing.burst) / allowed
            found.trials_needed[row] = max(math.ceil(enough), trials + 1, min(_ENOUGH_TRIALS, 4 * trials))
        if threshold // COARSE < deepest:
            seen = feared = float(effects[threshold // COARSE])
        found.exceeded_percent[row] = _percent_bounds(
            above[threshold], samples, seen * penalty, feared * penalty
        )
    return found


def _design_effects(batches: Counts, trials: int, mixing: Mixing) -> tuple[Floats, float]:
    """At each coarse level; then a factor for having judged them from few batches, infinite for one."""
    effects, used = _spread(batches[BY_TRIAL])
    if trials < BATCHES:
        # A few trials may all miss a station that others would cross at every repeat of the ground track.
        in_time, spans = _spread(batches[BY_TIME])
        effects = np.maximum(effects, in_time * mixing.repeats)
        used = spans if mixing.suffices and trials < _ENOUGH_TRIALS else used
    return effects, float(stdtrit(used - 1, _TAIL) / ndtri(_TAIL)) ** 2 if used > 1 else math.inf


def _spread(counts: Counts) -> tuple[Floats, int]:
    """The variance of a ratio estimate over the binomial's, at least 1; and how many batches have samples."""
    sizes = counts.sum(axis=1, keepdims=True)
    used = int(np.count_nonzero(sizes))
    above = sizes - counts.cumsum(axis=1)
    share = above.sum(axis=0) / sizes.sum()
    variance = ((above - share * sizes) ** 2).sum(axis=0) * used / max(used - 1, 1)
    binomial = sizes.sum() * share * (1 - share)
    return np.maximum(variance / np.where(binomial > 0, binomial, np.inf), 1), used


def _lowest(above: Counts, samples: int, share: float, effect: float) -> int:
    """The first level that is not surely exceeded too often."""

    def may_pass(count: np.int64) -> bool:
        return not count / effect or bool(
            betainc(count / effect, (samples - count) / effect + 1, share) >= _TAIL
        )

    return bisect_left(above, True, key=may_pass)


def _highest(above: Counts, samples: int, share: float, effect: float) -> int:
    """The first level that is surely not exceeded too often; past the end if there is none."""

    def must_pass(count: np.int64) -> bool:
        rest = (samples - count) / effect
        return bool(rest and betainc(count / effect + 1, rest, share) >= 1 - _TAIL)

    return bisect_left(above, True, key=must_pass)


def _percent_bounds(count: int, samples: int, low_effect: float, high_effect: float) -> tuple[float, float]:
    some, rest = count / low_effect, (samples - count) / high_effect
    return (
        100 * float(betaincinv(some, (samples - count) / low_effect + 1, _TAIL)) if some else 0.0,
        100 * float(betaincinv(count / high_effect + 1, rest, 1 - _TAIL)) if rest else 100.0,
    )
