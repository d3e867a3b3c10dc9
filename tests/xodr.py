"""Writes small OpenDRIVE maps, with one road on each line."""


def tag(name, *children, **attributes):
    """An element. `from_` stands for `from`."""
    pairs = "".join(f' {key.rstrip("_")}="{value}"' for key, value in attributes.items())
    return f"<{name}{pairs}>{''.join(children)}</{name}>"


def cubic(name, a=0, b=0, c=0, d=0, **start):
    return tag(name, a=a, b=b, c=c, d=d, **start)


def geometry(length, shape="<line/>", s=0, x=0, y=0, hdg=0):
    return tag("geometry", shape, s=s, x=x, y=y, hdg=hdg, length=length)


def lane(id, *records, width=3.5, before=None, after=None, type="driving", mark=None):
    ends = [("predecessor", before), ("successor", after)]
    link = tag("link", *(tag(name, id=other) for name, other in ends if other))
    extent = cubic("width", width, sOffset=0) if width else ""
    paint = tag("roadMark", sOffset=0, type=mark) if mark else ""
    return tag("lane", link, extent, paint, *records, id=id, type=type)


def section(*lanes, s=0):
    left = [text for text in lanes if not text.startswith('<lane id="-')]
    right = [text for text in lanes if text not in left]
    centre = tag("center", tag("lane", id=0, type="none"))
    return tag("laneSection", tag("left", *left), centre, tag("right", *right), s=s)


def link(end, id, kind="road", **contact):
    return tag(end, elementType=kind, elementId=id, **contact)


def road(id, length, *records, plan=None, lanes=None, links=(), junction=-1, rule="RHT", **start):
    """A straight road with a lane each way, unless `plan` and `lanes` say otherwise."""
    plan = tag("planView", plan or geometry(length, **start))
    lanes = tag("lanes", lanes or section(lane(1), lane(-1)))
    children = [tag("link", *links), plan, lanes, *records]
    return tag("road", *children, id=id, length=length, junction=junction, rule=rule)


def elevation(*coefficients):
    return tag("elevationProfile", cubic("elevation", *coefficients, s=0))


def limit(speed, unit, s=0):
    return tag("type", tag("speed", max=speed, unit=unit), s=s, type="town")


def save(folder, *elements, header=""):
    """The first element is on line 3."""
    lines = ["<OpenDRIVE>", tag("header", header, revMajor=1, revMinor=7), *elements]
    path = folder / "map.xodr"
    path.write_text("\n".join([*lines, "</OpenDRIVE>\n"]))
    return path
