"""What calsched.exe runs."""

if __name__ == "__main__":
    from calsched_cache import run

    run("calsched_gui")
