"""The operating system's side of files: sharing, identity, access rights and replacing."""
