"""The page, the colours and the type styles. Lengths are in points."""

from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm

from designer.export.pdf.fonts import BOLD, REGULAR

PAGE: tuple[float, float] = A4
MARGIN: float = 17 * mm
TEXT_WIDTH = PAGE[0] - 2 * MARGIN

INK = HexColor("#1a1f24")
MUTED = HexColor("#59636e")
RULE = HexColor("#b4bcc4")
BRAND = HexColor("#174a7c")
BRAND_TINT = HexColor("#e8eff6")
ALARM = HexColor("#b3261e")
ALARM_TINT = HexColor("#fdeceb")

BODY = ParagraphStyle(
    "body",
    fontName=REGULAR,
    fontSize=8.5,
    leading=12,
    textColor=INK,
    spaceAfter=4,
    bulletFontName=REGULAR,
    bulletFontSize=8.5,
)
STRONG = ParagraphStyle("strong", BODY, fontName=BOLD)
NOTE = ParagraphStyle("note", BODY, fontSize=7.5, leading=10, textColor=MUTED, spaceBefore=3)
ITEM = ParagraphStyle("item", BODY, leftIndent=15, spaceAfter=3)
FORMULA = ParagraphStyle("formula", BODY, leftIndent=15, leading=13)
TITLE = ParagraphStyle("title", STRONG, fontSize=20, leading=25, textColor=BRAND)
SUBTITLE = ParagraphStyle("subtitle", BODY, fontSize=12, leading=16, spaceAfter=8)
HEADING = ParagraphStyle("heading", TITLE, fontSize=12, leading=15, spaceBefore=12, spaceAfter=5)
SUBHEADING = ParagraphStyle(
    "subheading", HEADING, fontSize=9, leading=12, spaceBefore=8, spaceAfter=3
)
CELL = ParagraphStyle("cell", BODY, fontSize=8, leading=10, spaceAfter=0)
NUMBER_CELL = ParagraphStyle("number cell", CELL, alignment=TA_RIGHT)
HEADER_CELL = ParagraphStyle("header cell", CELL, fontName=BOLD, fontSize=7.5, textColor=BRAND)
NUMBER_HEADER_CELL = ParagraphStyle("number header cell", HEADER_CELL, alignment=TA_RIGHT)
