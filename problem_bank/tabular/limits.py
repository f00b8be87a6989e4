"""How large a table may be. docs/limits.md states the same figures."""

from problem_bank.tabular.faults import TableError
from problem_bank.text import Text

MEGABYTE = 1024 * 1024

MAX_FILE_BYTES = 20 * MEGABYTE
MAX_UNPACKED_BYTES = 100 * MEGABYTE
MAX_SHEETS = 100
MAX_ROWS = 200_000
MAX_COLUMNS = 256
MAX_CELLS = 3_000_000  # rows times columns, over all sheets: one far-away cell counts for all the empty ones before it
MAX_CELL_LENGTH = 32_767  # Excel's own
WORKBOOK_SECONDS = 30
WORKBOOK_MEMORY_BYTES = 1024 * MEGABYTE

FILE_TOO_LARGE = Text(
    "Файл завеликий: дозволено щонайбільше {limit} МБ.", "The file is too large: at most {limit} MB is allowed."
).format(limit=MAX_FILE_BYTES // MEGABYTE)
UNPACKED_TOO_LARGE = Text(
    "Розпакований файл завеликий: дозволено щонайбільше {limit} МБ.",
    "The file is too large once unpacked: at most {limit} MB is allowed.",
).format(limit=MAX_UNPACKED_BYTES // MEGABYTE)
TOO_MANY_SHEETS = Text(
    "Забагато аркушів: дозволено щонайбільше {limit}.", "Too many sheets: at most {limit} are allowed."
).format(limit=MAX_SHEETS)
CELL_TOO_LONG = Text(
    "Текст у клітинці задовгий: дозволено щонайбільше {limit} символів.",
    "A cell's text is too long: at most {limit} characters are allowed.",
).format(limit=MAX_CELL_LENGTH)
TOO_HEAVY = Text(
    "Книгу не вдалося прочитати за відведений час або в межах відведеної пам’яті. Скопіюйте таблицю в новий файл.",
    "The workbook could not be read within the time and memory allowed. Copy the table into a new file.",
)
_TOO_FAR = Text(
    "Таблиця завелика: вона сягає рядка {rows} і стовпця {columns}. Межі: рядків — {max_rows}, стовпців — "
    "{max_columns}, клітинок — {max_cells}. Видаліть далекі клітинки або поділіть файл.",
    "The table is too large: it reaches row {rows} and column {columns}. The limits are {max_rows} rows, "
    "{max_columns} columns and {max_cells} cells. Delete far-away cells or split the file.",
)


def check_extent(rows: int, columns: int, sheet: str = "", cells_elsewhere: int = 0) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns + cells_elsewhere > MAX_CELLS:
        cause = _TOO_FAR.format(
            rows=rows, columns=columns, max_rows=MAX_ROWS, max_columns=MAX_COLUMNS, max_cells=MAX_CELLS
        )
        raise TableError.because(cause, sheet=sheet)
