"""What changes made on our sheets in Excel do to the settings."""

from calsched_gui.model.edits import Keys, finish, put_back
from calsched_gui.model.errors import InputError
from calsched_gui.model.plan import Plan
from calsched_gui.model.settings import Settings
from calsched_gui.storage.encoding import decode_settings, encode_settings


def merge_settings(before: Settings, current: Settings, after: Settings) -> Settings:
    """`current` with each value that differs between `before` and `after`."""
    old, new = encode_settings(before), encode_settings(after)
    changed = {name: value for name, value in new.items() if value != old[name]}
    try:
        return decode_settings(encode_settings(current) | changed)
    except InputError:
        return after  # The two sets of changes do not go together.


def moved_on(plan: Plan, newly_done: Keys) -> Settings:
    """The settings as if these jobs, which have their mark already, were finished in the window."""
    return finish(put_back(plan, newly_done), newly_done).settings if newly_done else plan.settings
