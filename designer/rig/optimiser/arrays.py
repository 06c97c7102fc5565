"""Array types, and the one tolerance that the whole optimiser shares."""

from typing import Final

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

# Flows this close, relatively, are equal: 0.1 + 0.2 must meet a window that ends at 0.3.
ROUNDING: Final = 1e-12
