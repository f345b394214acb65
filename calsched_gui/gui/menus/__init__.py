"""The menus and toolbars, with their shortcuts."""
