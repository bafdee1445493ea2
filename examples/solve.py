"""Solves a case from Python. Run it from the project's root, after ./mes has built the jars."""
import jpype
import jpype.imports

# The second entry is needed only by the JPype that Debian ships.
jpype.startJVM(classpath=["target/launcher/lib/*", "/usr/share/java/org.jpype.jar"], convertStrings=True)

from java.nio.file import Path
from java.util import List
from org.mes.api.model import Change
from org.mes.io import CaseFiles
from org.mes.solver import Solver

town = CaseFiles.read(Path.of("examples/hydrogen-town.json"))
model = Solver.create().prepare(town)
for megawatts in (2, 3, 4):
    result = model.solve(List.of(Change("heat-homes", "heat", megawatts * 1e6)))
    print(megawatts, "MW:", result.status().word(), round(result.value("gas-centre", "pressure")), "Pa")
