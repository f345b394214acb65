"""`calsched`: the same job without a window."""

import io
import json
import os
import sys
from argparse import Namespace
from collections.abc import Sequence

from calsched_gui.cli.arguments import flag_hints, parse_arguments
from calsched_gui.importing import UnclearError
from calsched_gui.model.errors import CalSchedError

_BAD_INPUT = 2
_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    arguments = parse_arguments(argv)
    try:
        print(_run(arguments), flush=True)
    except CalSchedError as error:
        _note("\n".join(flag_hints(error)) if isinstance(error, UnclearError) else str(error))
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. This keeps the exit from flushing again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _run(arguments: Namespace) -> str:
    # Imported only now, so that --help does not wait for NumPy.
    from calsched_gui.api import commands, json_result
    from calsched_gui.api.options import OPTION_NAMES, Options
    from calsched_gui.cli import text_tables

    options = Options(**{n: value for n, value in vars(arguments).items() if n in OPTION_NAMES})
    if arguments.command == "front":
        result = commands.front(arguments.file, options, _note)
        return (
            _json(json_result.of_front(result)) if arguments.json else text_tables.of_front(result)
        )
    if arguments.command == "evaluate":
        outcome = commands.evaluate(arguments.file, options, _note)
    else:
        outcome = commands.solve(arguments.file, options, _note, arguments.output)
        if arguments.pdf is not None:
            from calsched_gui.cli.pdf_flag import save_pdf

            _note(save_pdf(outcome.plan, arguments.pdf, arguments.file, arguments.pdf_day))
    if arguments.json:
        return _json(json_result.of_outcome(outcome))
    return text_tables.of_outcome(outcome, beside_listed=arguments.command == "solve")


def _json(data: object) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False)


def _note(text: str) -> None:
    print(text, file=sys.stderr)
