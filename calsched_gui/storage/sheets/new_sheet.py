"""A sheet that openpyxl writes into a workbook of its own, ready to be grafted into another."""

import io
import textwrap
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from calsched_gui.importing import column_letter
from calsched_gui.storage.package.graft import BuiltSheet
from calsched_gui.storage.package.workbook import Workbook
from calsched_gui.storage.sheets import looks
from calsched_gui.storage.sheets.cell_factory import CellFactory
from calsched_gui.storage.sheets.looks import StyledValue
from calsched_gui.values.dates import EPOCH_1900, EPOCH_1904

_HEADER_HEIGHT = 46
"""In points: two lines of title, and the filter button below them."""
_LINE_SPACING = 1.35
_MOST_LINES = 8
_LONGEST_LIST = 255


class NewSheet:
    """Rows are streamed, so all else must be set before `build`."""

    def __init__(
        self, target: Workbook, name: str, widths: Sequence[int], *, is_ours: bool = True
    ) -> None:
        self.name, self._widths = name, widths
        self._line_height = round(_LINE_SPACING * target.styles.default_font.size)
        self._book = openpyxl.Workbook(write_only=True)
        self._book.epoch = EPOCH_1904 if target.counts_from_1904 else EPOCH_1900
        self._sheet: Any = self._book.create_sheet(name)
        self._cells = CellFactory(self._sheet, target.styles.default_font)
        for at, width in enumerate(widths):
            self._sheet.column_dimensions[column_letter(at)].width = width
        self._sheet.sheet_properties.tabColor = f"FF{looks.ACCENT}" if is_ours else None
        self._set_up_page()

    def make_list(self, columns: int, jobs: int) -> None:
        """A header that stays in view, has filters, and is repeated on every page."""
        self._sheet.freeze_panes = "A2"
        self._sheet.auto_filter.ref = _extent(columns, jobs + 1)
        self._sheet.print_title_rows = "1:1"
        self._sheet.row_dimensions[1].height = _HEADER_HEIGHT

    def limit_printing(self, columns: int, rows: int, pages_across: int, repeated: int) -> None:
        """Prints only so many columns and rows, with the first `repeated` on every page."""
        self._sheet.print_area = _extent(columns, rows)
        self._sheet.page_setup.fitToWidth = pages_across
        if repeated:
            self._sheet.print_title_cols = f"A:{column_letter(repeated - 1)}"

    def collapse_columns(self, columns: Iterable[int]) -> None:
        """A button above the header brings them back."""
        for at in columns:
            column = self._sheet.column_dimensions[column_letter(at)]
            column.outlineLevel, column.hidden = 1, True
            self._sheet.column_dimensions.max_outline = 1

    def hide_rows(self, numbers: Iterable[int]) -> None:
        for number in numbers:
            self._sheet.row_dimensions[number].hidden = True

    def hide_grid(self) -> None:
        self._sheet.sheet_view.showGridLines = False

    def offer(self, cells: str, choices: Collection[str]) -> None:
        """Gives `cells` a drop-down list, if Excel can store these choices as one."""
        text = ",".join(choices)
        is_plain = text.isprintable() and text.count(",") < len(choices) and '"' not in text
        if is_plain and len(text) <= _LONGEST_LIST:
            validation = DataValidation("list", formula1=f'"{text}"', allow_blank=True)
            validation.add(cells)
            self._sheet.data_validations.append(validation)

    def add_chart(self, chart: object, anchor: str) -> None:
        self._sheet.add_chart(chart, anchor)

    def build(self, rows: Iterable[Sequence[StyledValue]]) -> BuiltSheet:
        width = height = 0
        try:
            for row in rows:
                width, height = max(width, len(row)), height + 1
                self._fit_height(height, row)
                self._sheet.append([self._cells.cell(*value) for value in row])
            return BuiltSheet(_packed(self._book), _extent(width, height))
        except BaseException:
            self._discard()
            raise

    def _fit_height(self, number: int, row: Sequence[StyledValue]) -> None:
        """LibreOffice does not make room for wrapped text by itself."""
        lines = 1
        for (value, _, look), width in zip(row, self._widths, strict=False):
            if isinstance(value, str) and (look.wrap or "\n" in value):
                lines = max(lines, _lines_of(value, width))
        if lines > 1 and number not in self._sheet.row_dimensions:
            self._sheet.row_dimensions[number].height = lines * self._line_height

    def _set_up_page(self) -> None:
        sheet = self._sheet
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.orientation = "landscape"
        sheet.page_setup.paperSize = Worksheet.PAPERSIZE_A4
        sheet.page_setup.fitToHeight = 0
        sheet.page_margins.left = sheet.page_margins.right = 0.3
        sheet.page_margins.top, sheet.page_margins.bottom = 0.5, 0.7
        sheet.page_margins.footer = 0.35
        sheet.HeaderFooter.oddFooter.left.text = "&F – &A"
        sheet.HeaderFooter.oddFooter.right.text = "&P / &N"

    def _discard(self) -> None:
        """openpyxl keeps the rows in a temporary file, and has no public way to give up."""
        if (writer := self._sheet._writer) is not None:
            for stream in filter(None, (self._sheet._rows, writer)):
                with suppress(OSError, StopIteration, ValueError):
                    stream.close()
            with suppress(OSError, ValueError):
                writer.cleanup()


def empty_workbook(sheet_name: str) -> Workbook:
    book = openpyxl.Workbook()
    book.properties.creator = "CalSched"
    book.calculation.fullCalcOnLoad = None
    book.worksheets[0].title = sheet_name
    workbook = Workbook(_packed(book))
    workbook.styles.sort_font_properties()
    return workbook


def _lines_of(text: str, width: int) -> int:
    paragraphs = text[: _MOST_LINES * width].split("\n")
    return min(_MOST_LINES, sum(len(textwrap.wrap(each, width - 1)) or 1 for each in paragraphs))


def _packed(book: openpyxl.Workbook) -> bytes:
    """Barely compressed, since it is unpacked again at once."""
    file = io.BytesIO()
    with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        ExcelWriter(book, archive).write_data()
    return file.getvalue()


def _extent(columns: int, rows: int) -> str:
    return f"A1:{column_letter(columns - 1)}{rows}"
