"""IfcOpenShell as a peer: prints the seconds that it takes to read a file and mesh the bodies of its products, on all processors."""
import os
import sys
import time

import ifcopenshell
import ifcopenshell.geom


def read(path):
    model = ifcopenshell.open(path)
    settings = ifcopenshell.geom.settings()
    settings.set("mesher-linear-deflection", 0.001)
    shapes = ifcopenshell.geom.iterator(settings, model, os.cpu_count(), exclude=["IfcOpeningElement"])
    more = shapes.initialize()
    while more:
        more = shapes.next()


if __name__ == "__main__":
    began = time.perf_counter()
    read(sys.argv[1])
    print(time.perf_counter() - began)
