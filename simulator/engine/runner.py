"""Cutting a run into jobs, and running them on threads."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from orbits.earth import Floats
from results.histogram import bins_of
from simulator.engine.kernel import Sums
from simulator.engine.looks import Looks
from simulator.engine.plan import Plan, Trial
from simulator.engine.sensors import Piece
from simulator.engine.tables import Ints

A = TypeVar("A")
B = TypeVar("B")

# A job is big enough to hide the interpreter's share, and small enough to keep memory flat and Ctrl-C prompt.
_MOST_SAMPLES = 1 << 17
_MOST_LINKS = 1 << 26


@dataclass(frozen=True, eq=False)
class Job:
    trial: Trial
    receiver: int
    piece: Piece


@dataclass(frozen=True, eq=False)
class Outcome:
    job: Job
    looks: Looks
    sums: tuple[Sums, ...]  # for each group
    power_w: Floats  # [each group then the total, sample]
    bins: list[Ints]  # for each area: [each group then the total, sample in the area]
    links: int


def usable_cpus() -> int:
    """The CPUs that this process may run on, which a scheduler may hold far below the machine's count."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def jobs(plan: Plan, trials: range) -> Iterator[Job]:
    for number in trials:
        trial = plan.trial(number)
        most_samples = min(_MOST_SAMPLES, _MOST_LINKS // sum(source.count for source in trial.sources))
        for receiver, victim in enumerate(trial.victims):
            for piece in victim.platform.pieces(range(plan.study.time.steps), most_samples):
                yield Job(trial, receiver, piece)


def perform(job: Job, *, with_largest: bool = False) -> Outcome:
    victim = job.trial.victims[job.receiver]
    looks = victim.platform.looks(job.piece)
    sums, links = zip(
        *(victim.receive(looks, s, with_largest=with_largest) for s in job.trial.sources), strict=True
    )
    power_w = np.array([*(group.total for group in sums), sum(group.total for group in sums)])
    bins, areas = bins_of(power_w), len(victim.platform.areas)
    by_area = [bins] if areas == 1 else [bins[:, looks.areas >> area & 1 == 1] for area in range(areas)]
    return Outcome(job, looks, sums, power_w, by_area, sum(links))


def in_order(work: Callable[[A], B], items: Iterable[A], threads: int) -> Iterator[B]:
    """`map` on threads, never more than a few items ahead of its reader."""
    if threads == 1:
        yield from map(work, items)
        return
    pending: deque[Future[B]] = deque()
    pool = ThreadPoolExecutor(threads)
    try:
        for item in items:
            pending.append(pool.submit(work, item))
            if len(pending) > 3 * threads:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)
