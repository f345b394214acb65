"""What calsched.exe runs."""

import runpy

if __name__ == "__main__":
    from calsched_cache import use_profile_folder

    use_profile_folder()
    runpy.run_module("calsched_gui", run_name="__main__")
