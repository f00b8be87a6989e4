"""Why an answer could not be read, in words that tell the student what to change."""

from problem_bank.errors import UserError
from problem_bank.text import Text


class UnreadableError(UserError):
    """The text is not one number in a fitting unit. This is a matter of form, never a wrong answer."""


TOO_LONG = Text(
    "Відповідь задовга: дозволено щонайбільше {limit} символів.",
    "The answer is too long: at most {limit} characters are allowed.",
)
NOT_A_NUMBER = Text(
    "Не вдалося прочитати число. Запишіть його як 12,5 або 1,25·10^3.",
    "This does not read as a number. Write it like 12.5 or 1.25·10^3.",
)
ONE_NUMBER = Text(
    "Потрібне одне число, а не діапазон чи кілька значень.",
    "One number is wanted, not a range or several values.",
)
EXPRESSION = Text(
    "Потрібне одне число, а не дріб чи вираз: обчисліть його. Степінь десяти записуйте як 1,25·10^3.",
    "One number is wanted, not a fraction or an expression: work it out. Write a power of ten like 1.25·10^3.",
)
SEPARATORS = Text(
    "Незрозуміло, де в числі «{number}» починається дробова частина. Залиште одну кому або крапку.",
    "It is unclear where the decimals of “{number}” begin. Leave one decimal point or comma.",
)
OUT_OF_RANGE = Text(
    "Число завелике або замале. Перевірте показник степеня.",
    "The number is too large or too small. Check the exponent.",
)
UNIT_BEFORE_NUMBER = Text("Запишіть одиницю після числа.", "Write the unit after the number.")
UNKNOWN_UNIT = Text(
    "Не вдалося розпізнати одиницю «{typed}». Тут очікується {expected}.",
    "The unit “{typed}” is not recognised. Expected here: {expected}.",
)
WRONG_DIMENSION = Text(
    "Одиниця «{typed}» має іншу розмірність. Тут очікується {expected}.",
    "The unit “{typed}” has another dimension. Expected here: {expected}.",
)
AMBIGUOUS_UNIT = Text(
    "Одиницю «{typed}» можна зрозуміти по-різному. Запишіть її точно, зважаючи на великі й малі літери "
    "(мПа чи МПа, °C чи К). Тут очікується {expected}.",
    "The unit “{typed}” can be read in more than one way. Write it exactly, minding capitals "
    "(mPa or MPa, °C or K). Expected here: {expected}.",
)
