"""Fills corpus/ with a first input for each case, for each target. Needs `conform` and `regina`."""

import json
import re
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).parent


def conform(*arguments: str, given: bytes = b"") -> bytes:
    command = ["conform", *arguments]
    return subprocess.run(command, input=given, capture_output=True, check=True).stdout


def save(target: str, name: object, content: bytes) -> None:
    folder = HERE / "corpus" / target
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"seed-{name}").write_bytes(content)


requests = conform("list", "--format", "requests")
answers = conform("serve", given=requests).splitlines()
for number, (line, answer) in enumerate(zip(requests.splitlines(), answers)):
    request = json.loads(line)
    save(request["dialect"], number, b"\0" + request["expr"].encode())
    answer = answer.replace(request["id"].encode(), request["dialect"].encode())
    save("answers", number, b"\0%s\n%s" % (answer, line))
save("answers", "hello", b"\0" + conform("serve", given=b'{"op":"hello"}'))

files = [*HERE.parent.glob("cases/**/*.yaml"), *HERE.parent.glob("tests/files/*.yaml")]
for number, file in enumerate(files):
    # A few cases are enough, and short inputs are quick.
    save("case_file", number, b"- name".join(file.read_bytes().split(b"- name")[:4]))

for target in ("table", "index"):
    source = (HERE / "fuzz_targets" / f"{target}.rs").read_text()
    for number, name in enumerate(re.findall(r'"(.+?)"', source)):
        table = HERE.parent / "tests" / "tables" / name
        save(target, name, bytes([number]) + table.read_bytes())

with tempfile.TemporaryDirectory() as programs:
    conform("program", "rexx/arithmetic/power-zero-to-zero", "--out", programs)
    said = subprocess.check_output(["regina", Path(programs) / "CONF01"])
save("transcript", "plain", said)
save("transcript", "records", said.replace(b"\n", b" ").decode().encode("cp037"))
