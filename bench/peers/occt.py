"""Open CASCADE as a peer: `read FILE` prints the seconds it takes to read and transfer a file, `tree FILE` its assembly tree,
and `solids FILE` each top shape's solids, with their volumes and boxes."""
import sys
import time

from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepGProp import BRepGProp
from OCP.collections import Sequence_TDF_Label
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_RetDone
from OCP.Message import Message, Message_PrinterOStream
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_DocumentTool, XCAFDoc_ShapeTool


def read(path):
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    reader = STEPCAFControl_Reader()
    if reader.ReadFile(path) != IFSelect_RetDone or not reader.Transfer(document):
        sys.exit(f"{path} was not read")
    return document


def lines(label, path, location):
    name = TDataStd_Name()
    label.FindAttribute(TDataStd_Name.GetID_s(), name)
    path += "/" + name.Get().ToExtString()
    components = Sequence_TDF_Label()
    XCAFDoc_ShapeTool.GetComponents_s(label, components)
    if components.IsEmpty():
        move = location.Transformation()
        yield f"leaf {path} {[round(move.Value(row, column), 3) + 0.0 for row in (1, 2, 3) for column in (1, 2, 3, 4)]}"
    for component in components:
        part = TDF_Label()
        XCAFDoc_ShapeTool.GetReferredShape_s(component, part)
        yield from lines(part, path, location.Multiplied(XCAFDoc_ShapeTool.GetLocation_s(component)))


def solids(label):
    yield "top"
    explorer = TopExp_Explorer(XCAFDoc_ShapeTool.GetShape_s(label), TopAbs_SOLID)
    while explorer.More():
        measures, box = GProp_GProps(), Bnd_Box()
        BRepGProp.VolumeProperties_s(explorer.Current(), measures)
        BRepBndLib.Add_s(explorer.Current(), box)
        corners = [] if box.IsVoid() else box.CornerMin().Coord() + box.CornerMax().Coord()
        yield f"solid {measures.Mass():.7g} {[round(x, 2) + 0.0 for x in corners]}"
        explorer.Next()


def main(command, path):
    Message.DefaultMessenger_s().RemovePrinters(Message_PrinterOStream.get_type_descriptor_s())
    began = time.perf_counter()
    document = read(path)
    if command == "read":
        print(time.perf_counter() - began)
        return
    roots = Sequence_TDF_Label()
    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(roots)
    describe = solids if command == "solids" else lambda root: lines(root, "", TopLoc_Location())
    print("\n".join(sorted(line for root in roots for line in describe(root))))


main(*sys.argv[1:])
