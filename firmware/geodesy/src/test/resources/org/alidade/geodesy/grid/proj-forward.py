"""Turns lines of 'code lat lon' into 'easting northing convergence_deg scale' with PROJ's own EPSG
definitions. The last two are central differences along the meridian, so they follow the axes.

It calls the library, since starting one of PROJ's programs for each grid would take minutes.
"""

import ctypes.util
import json
import math
import re
import sys
from ctypes import CDLL, Structure, c_char_p, c_double, c_int, c_void_p
from itertools import groupby

STEP = 1e-5
WEST_ORIENTATED, POLAR_C = 9826, 9830
# PROJ 9.1 lacks these two methods, but has their parents: Lambert 1SP and polar variant B.
PARENTS = {
    WEST_ORIENTATED: (9801, "Lambert Conic Conformal (1SP)"),
    POLAR_C: (9829, "Polar Stereographic (variant B)"),
}


class Coordinate(Structure):
    _fields_ = [(axis, c_double) for axis in "xyzt"]


library = CDLL(ctypes.util.find_library("proj"))


def function(name, result, *arguments):
    found = getattr(library, name)
    found.restype, found.argtypes = result, arguments
    return found


create = function("proj_create", c_void_p, c_void_p, c_char_p)
as_string = function("proj_as_proj_string", c_char_p, c_void_p, c_void_p, c_int, c_void_p)
as_json = function("proj_as_projjson", c_char_p, c_void_p, c_void_p, c_void_p)
transform = function("proj_trans", Coordinate, c_void_p, c_int, Coordinate)
function("proj_log_level", c_int, c_void_p, c_int)(None, 0)


def bare(text):
    """The projection from radians east of Greenwich: no longer a CRS, and no datum shift."""
    # The word that keeps PROJ from shifting a named datum also makes it ignore +axis.
    ending = b"+break_cs2cs_recursion" if b"+datum" in text else b""
    projection = create(None, re.sub(rb"\+towgs84=\S+", b"", text).replace(b"+type=crs", ending))
    northing_first = re.search(b"axis=[ns]", text)

    def forward(latitude, longitude):
        point = transform(projection, 1, Coordinate(longitude, latitude, 0, 0))
        return (point.y, point.x) if northing_first else (point.x, point.y)

    return forward


def by_parent(crs):
    """By EPSG's definitions: a mirror in the central meridian, or a shift to the false origin."""
    description = json.loads(as_json(None, crs, None))
    conversion = description["conversion"]
    method = conversion["method"]["id"]["code"]
    code, name = PARENTS[method]
    conversion["method"] = {"name": name, "id": {"authority": "EPSG", "code": code}}
    text = as_string(None, create(None, json.dumps(description).encode()), 1, None)
    parent = bare(re.sub(rb" \+(axis|x_0|y_0)=\S+", b"", text))
    values = {each["id"]["code"]: each["value"] for each in conversion["parameters"]}
    if method == WEST_ORIENTATED:
        sign, east, north = -1, values[8806], values[8807]
    else:
        _, y = parent(math.radians(values[8832]), math.radians(values[8833]))
        sign, east, north = 1, values[8826], values[8827] - y

    def forward(latitude, longitude):
        x, y = parent(latitude, longitude)
        return east + sign * x, north + y

    return forward


for code, cases in groupby((line.split() for line in sys.stdin), key=lambda words: words[0]):
    crs = create(None, f"EPSG:{code}".encode())
    text = as_string(None, crs, 1, None)
    # PROJ turns the axes of a south-orientated Cassini grid, but leaves that out of its string.
    if text and b"=cass" in text and b'"direction": "south"' in as_json(None, crs, None):
        text += b" +axis=swu"
    project = bare(text) if text else by_parent(crs)
    for _, lat, lon in cases:
        latitude, longitude = math.radians(float(lat)), math.radians(float(lon))
        # Four points, since two are 3e-8 off on a Mercator at 84°.
        around = (project(latitude + steps * STEP, longitude) for steps in (-2, -1, 1, 2))
        dx, dy = ((8 * (c - b) - (d - a)) / (12 * STEP) for a, b, c, d in zip(*around))
        print(*project(latitude, longitude), -math.degrees(math.atan2(dx, dy)), math.hypot(dx, dy))
