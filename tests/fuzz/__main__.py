"""Feeds each parser changed inputs, and reports every traceback and every slow or hung case."""

import argparse
import faulthandler
import random
import shutil
import sys
import tempfile
import time
import traceback
from collections import Counter
from pathlib import Path

from calsched_gui import CalSchedError
from tests.fuzz.mutations import mutated
from tests.fuzz.targets import targets

SLOW_CPU_SECONDS = 5
HUNG_SECONDS = 90


def main():
    known = targets()
    parser = argparse.ArgumentParser(prog="python -m tests.fuzz", description=__doc__)
    parser.add_argument("--seconds", type=float, default=60, help="CPU time for all parsers")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", nargs="+", choices=known, default=list(known))
    given = parser.parse_args()
    folder = Path(tempfile.mkdtemp(prefix="calsched-fuzz-"))
    print(f"After a crash or a hang, its input is in {folder / 'input'}", flush=True)
    findings = 0
    for name in given.only:
        findings += fuzz(name, known[name], given.seed, given.seconds / len(given.only), folder)
    if not findings:
        shutil.rmtree(folder)
    return 1 if findings else 0


def fuzz(name, target, seed, seconds, folder):
    """Returns the number of distinct findings, and keeps the input of each in `folder`."""
    path, seen, outcomes = folder / "input", set(), Counter()
    seeds = [item.encode() if isinstance(item, str) else item for item in target.seeds]
    for content in seeds:
        path.write_bytes(content)
        # Changing a seed that is refused would test nothing but the refusal.
        if (result := attempt(target.parse, path))[0] != "read":
            print(f"FINDING {name}: the seed {content[:60]!r} is not read:", *result, flush=True)
            return 1
    chance, end = random.Random(f"{seed} {name}"), time.process_time() + seconds
    while not outcomes or time.process_time() < end:
        path.write_bytes(mutated(chance.choice(seeds), chance))
        outcome, details = attempt(target.parse, path)
        outcomes["failed" if details else outcome] += 1
        if details and outcome not in seen:
            seen.add(outcome)
            kept = shutil.copyfile(path, folder / f"{name}-{outcomes.total()}")
            print(f"FINDING {kept}: {outcome}\n{details}", flush=True)
    counts = ", ".join(f"{count} {outcome}" for outcome, count in sorted(outcomes.items()))
    print(f"{name}: {counts}", flush=True)
    return len(seen)


def attempt(parse, path):
    """What happened, with details only if it is a finding."""
    faulthandler.dump_traceback_later(HUNG_SECONDS, exit=True, file=sys.__stderr__)
    began, outcome = time.process_time(), "read"
    try:
        parse(path)
    except CalSchedError:
        outcome = "refused"
    except Exception as error:
        frame = traceback.extract_tb(error.__traceback__)[-1]
        place = f"{type(error).__name__} at {Path(frame.filename).name}:{frame.lineno}"
        return place, traceback.format_exc(limit=-4)[-1500:]
    finally:
        faulthandler.cancel_dump_traceback_later()
    seconds = time.process_time() - began
    return ("slow", f"{seconds:.0f} s of CPU") if seconds > SLOW_CPU_SECONDS else (outcome, "")


if __name__ == "__main__":
    faulthandler.enable()
    sys.exit(main())
