"""Turns each EPSG code on stdin into lines of 'code WKT', as projinfo prints its three dialects."""

import ctypes.util
import sys
from ctypes import CDLL, c_char_p, c_int, c_void_p

WKT2_2019, WKT1_GDAL, WKT1_ESRI = 2, 4, 5

library = CDLL(ctypes.util.find_library("proj"))
library.proj_create.restype, library.proj_create.argtypes = c_void_p, (c_void_p, c_char_p)
library.proj_as_wkt.restype = c_char_p
library.proj_as_wkt.argtypes = (c_void_p, c_void_p, c_int, c_void_p)
library.proj_log_level(None, 0)

for code in sys.stdin.read().split():
    crs = library.proj_create(None, code.encode())
    for dialect in (WKT2_2019, WKT1_GDAL, WKT1_ESRI):
        if text := library.proj_as_wkt(None, crs, dialect, None):
            print(code, *text.decode("ascii", "ignore").split())
