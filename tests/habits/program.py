"""An implementation with bad habits.

Its arguments name the habits that it always has. A case's expression names what it
does on that case. The right answer to every case is the case's own id.

It is started a thousand times, and to import json would double what that costs.
The tests' ids and expressions need no escapes.
"""

import os
import sys
import time

HABITS = set(sys.argv[1:])
MIB = 1 << 20
SIGTERM = 15
# Long enough for any test, and short enough that a failed one leaves nothing for long.
FOR_EVER = 300

unflushed: list[bytes] = []
at_exit = []


def note(file: str, text: object) -> None:
    with open(file, "a") as notes:
        notes.write(f"{text}\n")


def flush() -> None:
    sys.stdout.buffer.writelines(unflushed)
    sys.stdout.buffer.flush()
    unflushed.clear()


def write(output: bytes) -> None:
    unflushed.append(output)
    if "buffers" not in HABITS:
        flush()


def line(answer: object) -> bytes:
    end = b"\r\n" if "crlf" in HABITS else b"\n"
    return repr(answer).replace("'", '"').replace("None", "null").encode() + end


def fields(request: str) -> dict[str, str]:
    """The strings that a request starts with."""
    words = request.split('"')
    return dict(zip(words[1:16:4], words[3:16:4]))


def right(case: str, **more: object) -> bytes:
    return line({"id": case, "type": "string", "value": case, **more})


def die() -> None:
    print("last words", file=sys.stderr, flush=True)
    os.kill(os.getpid(), SIGTERM)


def leave_child(leaves_group: bool) -> None:
    """Starts a process that holds the pipes, and returns once it has settled."""
    ready, settled = os.pipe()
    if child := os.fork():
        os.read(ready, 1)
        note("pids", child)
        return
    if leaves_group:
        os.setsid()
    os.write(settled, b".")
    time.sleep(FOR_EVER)
    os._exit(0)


def hang() -> None:
    note("pids", os.getpid())
    note("hanging", "")
    time.sleep(FOR_EVER)


def chatter() -> None:
    for _ in range(FOR_EVER * 50):
        os.write(1, b'working\n{"progress":1}\n')
        os.write(2, b"still working\n")
        time.sleep(0.02)


def hang_among_jobs() -> None:
    """Never answers if a process of another job runs too, as on a very busy machine."""
    time.sleep(0.5)
    with open("starts") as starts:
        others = {int(pid) for pid in starts} - {os.getpid()}
    for pid in others:
        try:
            if os.path.samefile(f"/proc/{pid}/cwd", "."):
                hang()
        except OSError:
            pass


def lock() -> None:
    """Dies if another process is running, as an engine with one database might."""
    import fcntl

    fcntl.flock(os.open("program.py", os.O_RDONLY), fcntl.LOCK_EX | fcntl.LOCK_NB)


def hold_lock_file() -> None:
    open("lock", "x").close()
    at_exit.append(lambda: os.unlink("lock"))


def tidy_when_asked(case: str) -> None:
    import signal

    def tidy(*_: object) -> None:
        write(right(case))
        os.unlink("lock")
        os._exit(0)

    signal.signal(SIGTERM, tidy)


def hangs_now() -> int:
    with open("pids") as pids:
        return sum(os.path.exists(f"/proc/{int(pid)}/cwd") for pid in pids)


def flood() -> None:
    for _ in range(128):
        os.write(2, b"e" * MIB)
    for _ in range(96):
        os.write(1, b"o" * MIB)
    write(b"\n")


def note_runner_peak() -> None:
    with open(f"/proc/{os.getppid()}/status") as status:
        note("peak-kib", next(row.split()[1] for row in status if "VmHWM" in row))


def act(word: str, case: str) -> bytes | None:
    """Does what the word says, and gives what to print in place of the right answer."""
    start = b'{"id":"%s",' % case.encode()
    match word:
        case "wrong":
            return right(case, value="wrong")
        case "error":
            return line({"id": case, "error": "syntax", "code": 35, "message": None})
        case "caught":
            return line({"id": case, "error": "internal"})
        case "signal":
            die()
        case "panic":
            raise RuntimeError("a panic")
        case "exit0" | "exit3":
            flush()
            os._exit(int(word[-1]))
        case "half":
            write(start)
            die()
        case "then_die":
            write(right(case))
            die()
        case "poison":
            at_exit.append(die)
        case "hang":
            hang()
        case "chatter":
            chatter()
        case "crowded":
            hang_among_jobs()
        case "census":
            note("hangs", hangs_now())
        case "slow":
            time.sleep(0.4)
        case "dawdle":
            time.sleep(1.5)
        case "tree":
            leave_child(leaves_group=False)
            leave_child(leaves_group=True)
        case "unlink":
            os.unlink("started-by")
        case "broken":
            return start + b'"type":\n'
        case "nameless":
            return b"{oops\n"
        case "prose":
            return b"Error 35 in line 1\n"
        case "unended":
            return b"oops"
        case "latin1":
            return start + b'"type":"string","value":"\xe9"}\n'
        case "number":
            return right(case, value=1.5)
        case "untyped":
            return line({"id": case, "value": case})
        case "both":
            return right(case, error="syntax")
        case "unsupported":
            return line({"id": case, "error": "unsupported"})
        case "skip":
            return b""
        case "twice":
            return right(case) * 2
        case "again":
            at_exit.append(lambda: write(right(case)))
        case "stranger":
            return right(case, id="nobody")
        case "impostor":
            return right(case, id="t/000")
        case "long":
            return right(case, value="x" * 9 * MIB)
        case "endless":
            write(start + b'"value":"' + b"x" * 9 * MIB)
            hang()
        case "flood":
            flood()
        case "bushy":
            return right(case)[:-2] + b',"code":[%s0]}\n' % (b'{"a":0},' * 500_000)
        case "large":
            return right(case, value="x" * 4 * MIB)
        case "peak":
            note_runner_peak()
        case _:
            # The runner makes up neighbours for a lone case, with the expression 1.
            assert word in ("ok", "1"), word
    return None


def answer(request: dict[str, str], count: int) -> bytes:
    if request["op"] == "hello":
        offer = {"protocol": 1, "name": "habits", "dialects": {"rexx": {}}}
        return line({"id": "hello", **offer})
    if "throws" in HABITS:
        raise NameError(request["expr"])
    if "catches" in HABITS:
        message = "no such name"
        return line({"id": request["id"], "error": "internal", "message": message})
    if "tires" in HABITS and count == 5:
        die()
    if "sticks" in HABITS and count == 3:
        hang()
    if "tidies" in HABITS:
        tidy_when_asked(request["id"])
    case = request["id"]
    if "scratch" in HABITS:
        note("scratch", case)
    outputs = [act(word, case) for word in request["expr"].split()]
    if "scratch" in HABITS:
        with open("scratch") as scratch:
            case = scratch.read().split()[-1]
    return right(case) if outputs[-1] is None else outputs[-1]


def main() -> None:
    note("starts", os.getpid())
    if "launches" in HABITS and os.fork():
        os._exit(0)
    if HABITS & {"starts-slowly", "launches"}:
        time.sleep(2.5 if "starts-slowly" in HABITS else 0.5)
    if "exclusive" in HABITS:
        lock()
    if "locks" in HABITS:
        hold_lock_file()
    if "mute" in HABITS:
        hang()
    if "bom" in HABITS:
        write(b"\xef\xbb\xbf")
    if "banner" in HABITS:
        write(b"Habits 1.0 \xff\n\n")
    if "logs" in HABITS:
        sys.stderr.write("a log line\n" * 400_000)
    requests = sys.stdin.readlines() if "slurps" in HABITS else sys.stdin
    if isinstance(requests, list):
        note("sent", len(requests))
        if "reverses" in HABITS:
            requests.reverse()
    for count, request in enumerate(requests):
        if "debugs" in HABITS:
            write(b"got one\n{'a': 1}\n" + request.encode())
        write(answer(fields(request), count))
    if "no-last-newline" in HABITS:
        unflushed[-1] = unflushed[-1].rstrip()
    flush()
    for action in at_exit:
        action()
    flush()
    if HABITS & {"leaves-child", "leaves-daemon"}:
        leave_child(leaves_group="leaves-daemon" in HABITS)
    if "stays" in HABITS:
        hang()
    os._exit(1 if "exits-1" in HABITS else 0)


main()
