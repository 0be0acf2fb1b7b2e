<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="mine 1.2" tests="15" skipped="9" failures="2" errors="3" time="0.000">
    <testsuite name="advantage/field/types" tests="6" skipped="6" errors="0" failures="0" time="0.000">
        <testcase name="accent" classname="advantage/field/types" time="0.000" file="cases/advantage/field/types.yaml" line="8">
            <skipped message="skip: advantage is not offered">skip: advantage is not offered</skipped>
        </testcase>
        <testcase name="bytes" classname="advantage/field/types" time="0.000" file="cases/advantage/field/types.yaml" line="7">
            <skipped message="skip: advantage is not offered">skip: advantage is not offered</skipped>
        </testcase>
        <testcase name="date" classname="advantage/field/types" time="0.000" file="cases/advantage/field/types.yaml" line="6">
            <skipped message="skip: advantage is not offered">skip: advantage is not offered</skipped>
        </testcase>
        <testcase name="logical" classname="advantage/field/types" time="0.000" file="cases/advantage/field/types.yaml" line="5">
            <skipped message="skip: advantage is not offered">skip: advantage is not offered</skipped>
        </testcase>
        <testcase name="nil" classname="advantage/field/types" time="0.000" file="cases/advantage/field/types.yaml" line="9">
            <skipped message="skip: advantage is not offered">skip: advantage is not offered</skipped>
        </testcase>
        <testcase name="number" classname="advantage/field/types" time="0.000" file="cases/advantage/field/types.yaml" line="4">
            <skipped message="skip: advantage is not offered">skip: advantage is not offered</skipped>
        </testcase>
    </testsuite>
    <testsuite name="rexx/arithmetic/divide" tests="3" skipped="1" errors="2" failures="0" time="0.000">
        <testcase name="by-zero" classname="rexx/arithmetic/divide" time="0.000" file="cases/rexx/arithmetic/divide.yaml" line="7">
            <error message="expected error arithmetic, got crash: error internal: index out of range" type="crash"># cause: `/` gives an internal error (a crash), as in `1 / 0`
# The operator / divides.

@@ rexx/arithmetic/divide/by-zero @@ 1 / 0
- expected  error arithmetic
+ actual    crash: error internal: index out of range

# rerun: conform run --replay answers.jsonl --cases cases rexx/arithmetic/divide/by-zero
# explain: conform explain --cases cases rexx/arithmetic/divide/by-zero</error>
        </testcase>
        <testcase name="rounded" classname="rexx/arithmetic/divide" time="0.000" file="cases/rexx/arithmetic/divide.yaml" line="6">
            <skipped message="known failure: expected string &quot;0.667&quot;, got string &quot;0.666&quot;" type="fail"># known failure: expected string &quot;0.667&quot;, got string &quot;0.666&quot;
# cause: `/` gives a wrong value: `2 / 3` at digits 3 is &quot;0.666&quot;, not &quot;0.667&quot;
# The operator / divides.

@@ rexx/arithmetic/divide/rounded @@ 2 / 3
  with      digits=3
- expected  string &quot;0.667&quot;
+ actual    string &quot;0.666&quot;

# rerun: conform run --replay answers.jsonl --cases cases rexx/arithmetic/divide/rounded
# explain: conform explain --cases cases rexx/arithmetic/divide/rounded</skipped>
        </testcase>
        <testcase name="whole" classname="rexx/arithmetic/divide" time="0.000" file="cases/rexx/arithmetic/divide.yaml" line="5">
            <error message="expected string &quot;2&quot;, got invalid: no answer with this id in answers.jsonl" type="invalid"># cause: no answer with this id in answers.jsonl
# The operator / divides.

@@ rexx/arithmetic/divide/whole @@ 6 / 3
- expected  string &quot;2&quot;
+ actual    invalid: no answer with this id in answers.jsonl

# rerun: conform run --replay answers.jsonl --cases cases rexx/arithmetic/divide/whole
# explain: conform explain --cases cases rexx/arithmetic/divide/whole</error>
        </testcase>
    </testsuite>
    <testsuite name="rexx/arithmetic/zero-power" tests="1" skipped="1" errors="0" failures="0" time="0.000">
        <testcase name="plain" classname="rexx/arithmetic/zero-power" time="0.000" file="cases/rexx/arithmetic/zero-power.yaml" line="5">
            <skipped message="unspecified: expected string &quot;1&quot;, got error arithmetic (42)" type="fail"># unspecified: expected string &quot;1&quot;, got error arithmetic (42)
# cause: `**` raises an error, as in `0 ** 0`
# Zero to the power of zero is one.

@@ rexx/arithmetic/zero-power/plain @@ 0 ** 0
- expected  string &quot;1&quot;
+ actual    error arithmetic (42)

# rerun: conform run --replay answers.jsonl --cases cases rexx/arithmetic/zero-power/plain
# explain: conform explain --cases cases rexx/arithmetic/zero-power/plain</skipped>
        </testcase>
    </testsuite>
    <testsuite name="rexx/join/blank" tests="3" skipped="0" errors="0" failures="2" time="0.000">
        <testcase name="many" classname="rexx/join/blank" time="0.000" file="cases/rexx/join/blank.yaml" line="6">
            <failure message="expected string &quot;a·b&quot;, got string &quot;a···b&quot;" type="fail"># cause: concatenation with a blank gives a wrong value: `&apos;a&apos;␣␣␣&apos;b&apos;` is &quot;a␣␣␣b&quot;, not &quot;a b&quot;
# Terms with blanks between them are joined by one blank. (A manual, Joining)

@@ rexx/join/blank/many @@ &apos;a&apos;   &apos;b&apos;
- expected  string &quot;a·b&quot;
+ actual    string &quot;a···b&quot;
  note: The blanks become one.

# rerun: conform run --replay answers.jsonl --cases cases rexx/join/blank/many
# explain: conform explain --cases cases rexx/join/blank/many</failure>
        </testcase>
        <testcase name="one" classname="rexx/join/blank" time="0.000" file="cases/rexx/join/blank.yaml" line="5"/>
        <testcase name="variable" classname="rexx/join/blank" time="0.000" file="cases/rexx/join/blank.yaml" line="7">
            <failure message="expected string &quot;a··b&quot;, got string &quot;a·b&quot;" type="fail"># cause: concatenation with a blank gives a wrong value: `&apos;a&apos;␣␣␣&apos;b&apos;` is &quot;a␣␣␣b&quot;, not &quot;a b&quot;
# Terms with blanks between them are joined by one blank. (A manual, Joining)

@@ rexx/join/blank/variable @@ X &apos;b&apos;
  with      X=string &quot;a·&quot;
- expected  string &quot;a··b&quot;
+ actual    string &quot;a·b&quot;

# rerun: conform run --replay answers.jsonl --cases cases rexx/join/blank/variable
# explain: conform explain --cases cases rexx/join/blank/variable</failure>
        </testcase>
    </testsuite>
    <testsuite name="rexx/join/ebcdic" tests="1" skipped="1" errors="0" failures="0" time="0.000">
        <testcase name="hex" classname="rexx/join/ebcdic" time="0.000" file="cases/rexx/join/ebcdic.yaml" line="4">
            <skipped message="skip: charset ebcdic is not offered">skip: charset ebcdic is not offered</skipped>
        </testcase>
    </testsuite>
    <testsuite name="/run" tests="1" skipped="0" errors="1" failures="0" time="0.000">
        <testcase name="outdated-1" classname="/run" time="0.000">
            <error message="known.txt:2: `rexx/join/blank/one` now passes: remove the line, or run with --prune-known-failures">known.txt:2: `rexx/join/blank/one` now passes: remove the line, or run with --prune-known-failures</error>
        </testcase>
    </testsuite>
</testsuites>
