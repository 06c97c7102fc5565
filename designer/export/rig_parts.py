"""The exported files that are about the rig as a whole."""

from designer.export.part_kinds import Part

PARTS: tuple[Part, ...] = ()
