"""The run list for the shop floor: on paper, in a preview, or as PDF (see `pdf`)."""

from calsched_gui.gui.printing.dialogs import can_print, offer_pdf, preview_run_list, print_run_list

__all__ = ["can_print", "offer_pdf", "preview_run_list", "print_run_list"]
