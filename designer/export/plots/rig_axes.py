"""The frame and legend that the rig's plots share."""

from matplotlib.axes import Axes

from designer.export.plots.style import TEXT_SIZE, ink


def finish_axes(axes: Axes) -> None:
    axes.tick_params(color=ink(0.6), labelcolor=ink(), labelsize=TEXT_SIZE)
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[["left", "bottom"]].set_color(ink(0.6))
    axes.legend(
        loc="lower center",
        bbox_to_anchor=(0.5, 1),
        ncols=4,
        frameon=False,
        fontsize=TEXT_SIZE,
        labelcolor=ink(),
        columnspacing=1.2,
    )
