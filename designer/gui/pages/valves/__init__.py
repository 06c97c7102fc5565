"""The valve table."""

from designer.gui.pages import Group, Page
from designer.language import tr

PAGE = Page(
    title=lambda: tr("Valve table"),
    summary=lambda: tr("Which nozzles are open at each test point, and where the flow lies."),
    group=Group.RESULTS,
    order=20,
)
