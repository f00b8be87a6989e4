import argparse
import os
import platform
import sys
import threading
import warnings
from contextlib import suppress

from grader.cli.output import say
from grader.cli.processes import die_with_parent, stop_on_signals, supervised_workers
from grader.cli.site import django_site
from problem_bank.text import Text

LANES = ("grading", "bulk")
BULK_NICENESS = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    lane = Text("лише одна черга (типово — окремий процес на кожну)", "one lane only (default: a worker for each)")
    parser.add_argument("--lane", choices=LANES, help=say(lane))
    concurrency = Text("скільки робіт однієї черги виконувати водночас", "how many jobs of a lane to do at once")
    parser.add_argument("--concurrency", type=positive_integer, default=1, metavar="N", help=say(concurrency))
    parser.add_argument("--child", action="store_true", help=argparse.SUPPRESS)


def positive_integer(typed: str) -> int:
    if not typed.isdecimal() or int(typed) < 1:
        raise argparse.ArgumentTypeError(say(Text("потрібне ціле число від 1", "must be a whole number from 1")))
    return int(typed)


def run(args: argparse.Namespace) -> int:
    if args.child:
        die_with_parent()
        warnings.filterwarnings("ignore", "You're running the worker with superuser")
    with django_site():
        if args.lane:
            return _work(args.lane, args.concurrency)
        stop_on_signals()
        with supervised_workers(LANES, args.concurrency, grace_seconds=20), suppress(KeyboardInterrupt):
            threading.Event().wait()
    return 0


def _work(lane: str, concurrency: int) -> int:
    if lane == "bulk" and sys.platform != "win32":
        os.nice(BULK_NICENESS)
    os.environ["CELERY_SKIP_CHECKS"] = "1"
    from grader.celery import app

    worker = app.Worker(
        hostname=f"{lane}-{os.getpid()}@{platform.node()}",
        queues=[lane],
        pool_cls="solo" if concurrency == 1 else "prefork",
        concurrency=concurrency,
        quiet=True,
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
    )
    worker.start()
    return int(worker.exitcode or 0)
