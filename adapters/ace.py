# conform run --impl "python3 ace.py LIBRARY"
"""Puts a library with the Advantage Client Engine's interface behind the conform protocol.

LIBRARY is the path of ace64.dll, ace32.dll or libace.so, or of a clone. Only the local
server is used, and each case gets a table of its own in a temporary folder.
"""

import codecs
import ctypes
import datetime
import json
import math
import os
import queue
import re
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from ctypes import (
    POINTER,
    byref,
    c_char_p,
    c_double,
    c_int32,
    c_int64,
    c_uint16,
    c_uint32,
)
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

Json = dict[str, Any]
Handle = ctypes.c_size_t

# Each returns a 32-bit code, which is 0 for success.
PARAMETERS: dict[str, list[Any]] = {
    "AdsGetVersion": [POINTER(c_uint32)] * 2 + [c_char_p] * 2 + [POINTER(c_uint16)],
    "AdsGetLastError": [POINTER(c_uint32), c_char_p, POINTER(c_uint16)],
    "AdsSetServerType": [c_uint16],
    "AdsSetDateFormat": [c_char_p],
    "AdsSetExact": [c_uint16],
    "AdsConnect26": [c_char_p, c_uint16, POINTER(Handle)],
    "AdsDisconnect": [Handle],
    "AdsCreateTable": [Handle, c_char_p, c_char_p]
    + [c_uint16] * 5
    + [c_char_p, POINTER(Handle)],
    "AdsCloseTable": [Handle],
    "AdsAppendRecord": [Handle],
    "AdsWriteRecord": [Handle],
    "AdsDeleteRecord": [Handle],
    "AdsSetString": [Handle, c_char_p, c_char_p, c_uint32],
    "AdsSetDouble": [Handle, c_char_p, c_double],
    "AdsSetJulian": [Handle, c_char_p, c_int32],
    "AdsSetLogical": [Handle, c_char_p, c_uint16],
    "AdsSetEmpty": [Handle, c_char_p],
    "AdsEvalTestExpr": [Handle, c_char_p, POINTER(c_uint16)],
    "AdsEvalLogicalExpr": [Handle, c_char_p, POINTER(c_uint16)],
    "AdsEvalNumericExpr": [Handle, c_char_p, POINTER(c_double)],
    "AdsEvalStringExpr": [Handle, c_char_p, c_char_p, POINTER(c_uint16)],
}
# A clone that lacks one of these is not offered the extended library.
EXTENDED_PARAMETERS: dict[str, list[Any]] = {
    "AdsSetEpoch": [c_uint16],
    "AdsSetDecimals": [c_uint16],
    "AdsSetMoney": [Handle, c_char_p, c_int64],
    "AdsSetMilliseconds": [Handle, c_char_p, c_int32],
    "AdsSetNull": [Handle, c_char_p],
}
RAW_PARAMETERS: dict[str, list[Any]] = {
    "AdsSetFieldRaw": [Handle, c_char_p, c_char_p, c_uint32]
}
LOCAL_SERVER = PROPRIETARY_LOCKING = CHECK_RIGHTS = 1
CDX, ADT, VFP = 2, 3, 4
ANSI, OEM = 1, 2
UNTYPED, LOGICAL, NUMERIC, STRING, RAW = 0, 1, 2, 4, 16
WRONG_CALL_FOR_TYPE = 5011
# The real engine gives this for a huge number, which is no fault in the expression.
NUMBER_NOT_RETURNED = 4504

# By the last two digits of a parser's code, 3xxx, or an evaluator's, 4xxx.
ERROR_KINDS = {
    "syntax": (1, 3, 6, 8, 18),
    "argument": (2,),
    "name": (7, 10, 11),
    "type": (5, 9, 15),
    "arithmetic": (20,),
    "limit": (4, 16, 17, 19, 22),
    "internal": (14, 21),  # Out of memory, or the engine is not in use.
}

JULIAN_DAY_OF_ORDINAL_0 = 1_721_425
DATE_KEY_LENGTH = 8
NOT_NULL = b"\x80"
LONGEST_RESULT = 65_535
MOST_RECORDS = 1_000_000
# The five gaps in Windows-1252 stand for the control characters of the same number.
WINDOWS_1252 = "".join(
    bytes([b]).decode("cp1252", "ignore") or chr(b) for b in range(256)
)
ANSI_BYTES = codecs.charmap_build(WINDOWS_1252)


def ansi(text: str) -> bytes:
    """The library is given Windows-1252, even for an OEM table."""
    return codecs.charmap_encode(text, "strict", ANSI_BYTES)[0]


def is_ansi(text: str) -> bool:
    return all(character in WINDOWS_1252 for character in text)


def with_oem_codes(expr: str) -> str:
    """Spells a character of a literal with CHR where Windows-1252 cannot carry it."""

    def respelt(literal: re.Match[str]) -> str:
        opening, text, closing = literal[0][0], literal[0][1:-1], literal[0][-1]
        if is_ansi(literal[0]):
            return literal[0]
        parts = (
            one
            if is_ansi(one)
            else f"{closing}+CHR({one.encode('cp437')[0]})+{opening}"
            for one in text
        )
        return f"({opening}{''.join(parts)}{closing})"

    return re.sub(r""""[^"]*"|'[^']*'|\[[^]]*]""", respelt, expr)


def c_string(text: str) -> bytes:
    if "\0" in text:
        raise ValueError("a name or an expression cannot hold a zero byte")
    return ansi(text)


class AceError(Exception):
    def __init__(self, function: str, code: int, message: str) -> None:
        super().__init__(f"{function} gave {code}: {message}")
        self.code = code

    def kind(self) -> str:
        """Only the expression engine can reject a case. Any other failure is a crash."""
        if self.code // 1000 not in (3, 4) or self.code == NUMBER_NOT_RETURNED:
            return "internal"
        kinds = (kind for kind, ends in ERROR_KINDS.items() if self.code % 100 in ends)
        return next(kinds, "other")


class Library:
    def __init__(self, path: str) -> None:
        if os.path.exists(path):
            path = os.path.abspath(path)
        if sys.platform == "win32":
            loaded = ctypes.WinDLL(path)  # stdcall, which matters on 32 bits.
        else:
            loaded = ctypes.CDLL(path)
        optional = EXTENDED_PARAMETERS | RAW_PARAMETERS
        wanted = PARAMETERS | {n: p for n, p in optional.items() if hasattr(loaded, n)}
        self.functions = {name: getattr(loaded, name) for name in wanted}
        for name, function in self.functions.items():
            function.argtypes, function.restype = wanted[name], c_uint32
        self.is_extended = EXTENDED_PARAMETERS.keys() <= wanted.keys()

    def call(self, name: str, *arguments: object) -> None:
        if name not in self.functions:
            raise ValueError(f"the library has no {name}")
        if code := self.functions[name](*arguments):
            text, length = ctypes.create_string_buffer(1024), c_uint16(1023)
            self.functions["AdsGetLastError"](byref(c_uint32()), text, byref(length))
            raise AceError(name, code, text.value.decode("cp1252", "replace"))

    def hello(self) -> Json:
        major, minor, length = c_uint32(), c_uint32(), c_uint16(255)
        letter, name = ctypes.create_string_buffer(2), ctypes.create_string_buffer(256)
        self.call(
            "AdsGetVersion", byref(major), byref(minor), letter, name, byref(length)
        )
        options = {
            "collation": ["ansi", "oem"],
            "table": ["dbf", "adt"],
            "library": ["core", "full"],
        }
        if self.is_extended:
            options["table"].append("vfp")
            options["library"].append("extended")
        return {
            "protocol": 1,
            "name": name.value.decode("cp1252", "replace").strip() or "ACE",
            "version": f"{major.value}.{minor.value:02}",
            "dialects": {"advantage": options},
        }


def definition(name: str, field: Json) -> str:
    """A field as AdsCreateTable wants it. Text is padded to its field, so that fits exactly."""
    kind, value = field.get("field", field["type"]), field["value"]
    if "," in name or ";" in name or kind == "bytes":
        raise ValueError(f"no field can hold {name}")
    if kind == "string" and value == "":
        return f"{name},VarCharFox,1"
    if kind in ("string", "cichar"):
        return f"{name},{'Char' if kind == 'string' else 'CIChar'},{len(value or ' ')}"
    if "width" in field:
        return f"{name},Numeric,{int(field['width'])},{int(field.get('decimals', 0))}"
    if kind == "number":
        # A Double holds any number. Its decimals only say how it is shown.
        exponent = int(Decimal(repr(value or 0)).normalize().as_tuple().exponent)
        return f"{name},Double,8,{min(max(-exponent, 0), 15)}"
    return f"{name},{str(kind).capitalize()}"


def julian_day(date: str) -> int:
    return datetime.date.fromisoformat(date).toordinal() + JULIAN_DAY_OF_ORDINAL_0


def milliseconds(text: str) -> int:
    time = datetime.time.fromisoformat(text)
    seconds = (time.hour * 60 + time.minute) * 60 + time.second
    return seconds * 1000 + time.microsecond // 1000


class Layout(NamedTuple):
    """All that two cases must have in common to share a table."""

    kind: int
    is_oem: bool
    has_nulls: bool
    alias: str
    definitions: str
    recno: int
    is_deleted: bool

    @property
    def is_foxpro(self) -> bool:
        """Whether the case asked for Visual FoxPro, which a DBF case may get too."""
        return self.kind == VFP and self.has_nulls


NO_TABLE = Layout(0, False, False, "", "", 0, False)


def layout_of(settings: Json, fields: Json) -> Layout:
    kind = {"dbf": CDX, "adt": ADT, "vfp": VFP}[settings["table"]]
    has_nulls = kind != CDX
    definitions = [
        definition(name, field)
        + (",NULL" if kind == VFP and field["value"] is None else "")
        for name, field in fields.items()
    ] or ["NO_FIELDS_,Logical"]  # A table needs a field.
    # Of DBF tables, only Visual FoxPro's can hold "".
    if kind == CDX and any(",VarCharFox," in one for one in definitions):
        kind = VFP
    return Layout(
        kind,
        settings["collation"] == "oem" and kind != ADT,
        has_nulls,
        settings["alias"],
        ";".join(definitions),
        int(settings.get("recno", 1)),
        settings.get("deleted", False),
    )


class Table:
    """The one open table, whose current record is the case's."""

    def __init__(self, library: Library, connection: Handle, folder: Path) -> None:
        self.library, self.connection, self.folder = library, connection, folder
        self.handle = Handle()
        self.layout = NO_TABLE
        self.buffer = ctypes.create_string_buffer(LONGEST_RESULT + 1)

    def call(self, name: str, *arguments: object) -> None:
        self.library.call(name, self.handle, *arguments)

    def close(self) -> None:
        handle, self.handle, self.layout = self.handle, Handle(), NO_TABLE
        if handle.value:
            self.library.call("AdsCloseTable", handle)
        for file in self.folder.iterdir():
            file.unlink()

    def create(self, layout: Layout) -> None:
        if layout.recno > MOST_RECORDS:
            raise ValueError(f"a table here has at most {MOST_RECORDS} records")
        self.close()
        self.library.call(
            "AdsCreateTable",
            self.connection,
            file_name(self.folder / ("t.adt" if layout.kind == ADT else "t.dbf")),
            c_string(layout.alias),
            layout.kind,
            OEM if layout.is_oem else ANSI,
            PROPRIETARY_LOCKING,
            CHECK_RIGHTS,
            0,
            c_string(layout.definitions),
            byref(self.handle),
        )
        for _ in range(layout.recno):
            self.call("AdsAppendRecord")
        self.layout = layout

    def hold(self, settings: Json, fields: Json) -> None:
        layout = layout_of(settings, fields)
        # A deleted record of an ADT table cannot be changed.
        if layout != self.layout or layout.is_deleted:
            self.create(layout)
        for name, field in fields.items():
            self.store(
                c_string(name), field.get("field", field["type"]), field["value"]
            )
        self.call("AdsWriteRecord")
        if layout.is_deleted:
            self.call("AdsDeleteRecord")

    def store(self, name: bytes, kind: str, value: Any) -> None:
        if value is None and self.layout.is_foxpro:
            self.call("AdsSetNull", name)
        # An empty field of an ADT table is NULL.
        elif value is None or (kind in ("date", "timestamp") and value == ""):
            self.call("AdsSetEmpty", name)
        elif kind == "string" and self.layout.is_oem and not is_ansi(value):
            self.call("AdsSetFieldRaw", name, value.encode("cp437"), len(value))
        elif kind in ("string", "cichar", "memo"):
            self.call("AdsSetString", name, ansi(value), len(value))
        elif kind in ("number", "integer"):
            self.call("AdsSetDouble", name, value)
        elif kind == "money":
            self.call("AdsSetMoney", name, round(Decimal(repr(value)) * 10_000))
        elif kind == "logical":
            self.call("AdsSetLogical", name, value)
        elif kind == "time":
            self.call("AdsSetMilliseconds", name, milliseconds(value))
        elif kind == "timestamp":
            date, time = value.split(" ")
            self.call("AdsSetJulian", name, julian_day(date))
            self.call("AdsSetMilliseconds", name, milliseconds(time))
        else:
            self.call("AdsSetJulian", name, julian_day(value))

    def value_of(self, expr: bytes) -> tuple[str, object]:
        code = c_uint16()
        try:
            self.call("AdsEvalTestExpr", expr, byref(code))
            kind, value = self.typed(expr, code.value)
        except AceError as error:
            # The keyword NULL has no type, so no call gives it.
            if error.code != WRONG_CALL_FOR_TYPE or not self.is_null(expr):
                raise
            return "logical", None
        # A NULL comes back as false, as zeros or as garbage.
        if self.layout.has_nulls:
            try:
                if self.is_null(expr):
                    return kind, None
            except AceError as error:
                # ISNULL may refuse a joined key, which is never NULL.
                if code.value != RAW:
                    raise ValueError(f"cannot tell a NULL: {error}") from error
        if isinstance(value, float) and kind == "date":
            if value == 0:
                return kind, ""
            if 1 <= value - JULIAN_DAY_OF_ORDINAL_0 <= datetime.date.max.toordinal():
                day = int(value) - JULIAN_DAY_OF_ORDINAL_0
                return kind, datetime.date.fromordinal(day).isoformat()
            # The protocol has no such date, so the answer is the engine's own Julian day.
            kind = "number"
        if isinstance(value, float) and not math.isfinite(value):
            return kind, str(value)  # JSON has no number for "inf", "-inf" or "nan".
        return kind, value

    def typed(self, expr: bytes, code: int) -> tuple[str, object]:
        # OpenADS gives no type, and parses an expression only in the logical call.
        if code in (LOGICAL, UNTYPED):
            return "logical", self.truth(expr)
        if code == RAW:
            return "bytes", self.key_of(expr).hex()
        if code == STRING:
            text = self.key_of(expr)
            # A lone date field of a DBF table is typed as text, and gives its index key.
            if len(text) == DATE_KEY_LENGTH and self.is_date(expr):
                return "date", self.number(expr + b"+0")
            if self.layout.is_oem:
                return "string", text.decode("cp437")
            return "string", "".join(WINDOWS_1252[byte] for byte in text)
        if code != NUMERIC:
            raise ValueError(f"AdsEvalTestExpr gave the unknown type {code}")
        number = self.number(expr)
        # A date is numeric too, as its Julian day, but unlike a number it also has bytes.
        try:
            self.bytes_of(expr)
        except AceError as error:
            if error.code != WRONG_CALL_FOR_TYPE:
                raise
            return "number", number
        return "date", number

    def key_of(self, expr: bytes) -> bytes:
        key = self.bytes_of(expr)
        # Visual FoxPro puts a byte before a key that might be NULL, but not before a joined one.
        if key.startswith(NOT_NULL) and self.layout.is_foxpro:
            return key if self.bytes_of(expr + b';""').startswith(key) else key[1:]
        return key

    def is_null(self, expr: bytes) -> bool:
        return self.truth(b"ISNULL(" + expr + b")")

    def is_date(self, expr: bytes) -> bool:
        if ",Date" not in self.layout.definitions:
            return False
        try:
            self.call("AdsEvalTestExpr", b"DTOS(" + expr + b")", byref(c_uint16()))
        except AceError:
            return False
        return True

    def number(self, expr: bytes) -> float:
        number = c_double()
        self.call("AdsEvalNumericExpr", expr, byref(number))
        return number.value

    def truth(self, expr: bytes) -> bool:
        truth = c_uint16()
        self.call("AdsEvalLogicalExpr", expr, byref(truth))
        return truth.value != 0

    def bytes_of(self, expr: bytes) -> bytes:
        length = c_uint16(LONGEST_RESULT)
        self.call("AdsEvalStringExpr", expr, self.buffer, byref(length))
        return ctypes.string_at(self.buffer, length.value)


def file_name(path: Path) -> bytes:
    return str(path).encode("mbcs") if sys.platform == "win32" else os.fsencode(path)


@contextmanager
def connected(library: Library, folder: Path) -> Iterator[Handle]:
    connection = Handle()
    # This comes first, since by default the library looks for servers on the network.
    library.call("AdsSetServerType", LOCAL_SERVER)
    library.call("AdsConnect26", file_name(folder), LOCAL_SERVER, byref(connection))
    try:
        yield connection
    finally:
        library.call("AdsDisconnect", connection)


def evaluate(table: Table, request: Json) -> Json:
    settings, call = request["settings"], table.library.call
    call("AdsSetExact", settings["exact"])
    call("AdsSetDateFormat", c_string(settings.get("date_format", "MM/DD/YYYY")))
    if table.library.is_extended:
        call("AdsSetEpoch", int(settings.get("epoch", 1900)))
        call("AdsSetDecimals", int(settings.get("decimals", 2)))
    table.hold(settings, request["vars"])
    expr = with_oem_codes(request["expr"]) if table.layout.is_oem else request["expr"]
    try:
        kind, value = table.value_of(c_string(expr))
    except AceError as error:
        return {"error": error.kind(), "code": str(error.code), "message": str(error)}
    return {"type": kind, "value": value}


def requests() -> Iterator[Json]:
    """Making a table is slow, so of many waiting requests, those that can share one go together."""
    lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def read() -> None:
        for line in sys.stdin.buffer:
            lines.put(line)
        lines.put(b"")

    def table_needed(request: Json) -> Layout:
        try:
            return layout_of(request["settings"], request["vars"])
        except (KeyError, ValueError):
            return NO_TABLE

    threading.Thread(target=read, daemon=True).start()
    while True:
        waiting = [lines.get() for _ in range(max(lines.qsize(), 1))]
        parsed = (json.loads(line) for line in waiting if line.strip())
        yield from sorted(parsed, key=table_needed) if len(waiting) > 16 else parsed
        if not waiting[-1]:
            return


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(
            "usage: python3 ace.py LIBRARY, the path of ace64.dll, ace32.dll or libace.so"
        )
    # What the library prints goes to the log.
    answers = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    with ExitStack() as afterwards:
        try:
            library = Library(sys.argv[1])
            folder = Path(
                afterwards.enter_context(tempfile.TemporaryDirectory(prefix="conform-"))
            )
            connection = afterwards.enter_context(connected(library, folder))
        except (OSError, AttributeError, AceError) as error:
            sys.exit(f"cannot use {sys.argv[1]}: {error}")
        table = Table(library, connection, folder)
        afterwards.callback(table.close)
        for request in requests():
            try:
                is_hello = request["op"] == "hello"
                answer = library.hello() if is_hello else evaluate(table, request)
            except (AceError, ValueError, OverflowError, OSError) as error:
                # The case could not be put to the engine. `internal` never passes.
                answer = {"error": "internal", "message": str(error)}
            print(json.dumps({**answer, "id": request["id"]}), file=answers, flush=True)


if __name__ == "__main__":
    main()
