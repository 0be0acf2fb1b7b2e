"""An adapter at its first commit: it knows plain literals, and refuses all else."""

import json
import re
import sys

LITERAL = re.compile(r"([0-9.]+)|'([^']*)'")


def answer(expr: str) -> dict[str, str]:
    found = LITERAL.fullmatch(expr)
    if not found:
        return {"error": "syntax"}
    return {"type": "string", "value": found[1] or found[2]}


for line in sys.stdin:
    request = json.loads(line)
    hello = {"protocol": 1, "name": "literals", "dialects": {"rexx": {}}}
    reply = hello if request["op"] == "hello" else answer(request["expr"])
    print(json.dumps({"id": request["id"], **reply}), flush=True)
