"""A process adapter and console program that crashes, hangs, floods or lies on demand.

faulty.py MODE FOLDER [-road IN OUT]. A case names its fault as its road surface. A sound answer is 1 to 8 dB.
Every process that runs leaves a file named by its id in FOLDER.
"""

import json
import os
import re
import subprocess
import sys
import time

MODE, FOLDER = sys.argv[1:3]
SOUND = [1, 2, 3, 4, 5, 6, 7, 8]
LEVELS = {"nan": SOUND[:7] + [float("nan")], "short": SOUND[:7], "null": [None] + SOUND[1:]}


def note(name):
    open(os.path.join(FOLDER, str(name)), "w").close()


def start_grandchild():
    note(subprocess.Popen([sys.executable, "-S", "-c", "import time; time.sleep(60)"], start_new_session=True).pid)


def misbehave(fault):
    print(f"working on {fault}", file=sys.stderr, flush=True)
    if fault in ("crash", "hang", "orphan"):
        start_grandchild()
    if fault == "crash":
        os._exit(7)
    if fault == "hang":
        note("hanging")
        print("half a line", end="", flush=True)
        time.sleep(60)
    while fault == "flood":
        sys.stdout.write("x" * 65536)
    while fault == "lines":
        print("chatter")
    if fault == "log-flood":
        sys.stderr.write("ø" * 1_000_000 + "the end")
        sys.stderr.flush()
    if fault == "close":
        os.close(1)
        time.sleep(60)


def serve():
    sys.stdin.readline()
    if MODE == "dies":
        sys.exit("no licence")
    if MODE == "mute":
        time.sleep(60)
    identity = {"protocol": 2 if MODE == "future" else 1, "name": "Faulty", "version": str(os.getpid()) if MODE == "shifty" else "1"}
    print("Welcome!" if MODE == "banner" else json.dumps(identity), flush=True)
    if MODE == "deaf":
        time.sleep(60)
    for line in sys.stdin:
        request = json.loads(line)
        fault = request["input"].get("surface")
        misbehave(fault)
        reply = {"id": "other" if fault == "wrong-id" else request["id"], "levels": {"Lw": LEVELS.get(fault, SOUND)}}
        if fault in ("unsupported", "error"):
            reply = {"id": request["id"], fault: "on demand"}
        print("<garbage" if fault == "garbage" else json.dumps(reply, indent=2 if fault == "indented" else None), flush=True)
        if MODE == "once":
            time.sleep(0.05)
            return
    if MODE == "stays":
        start_grandchild()
        time.sleep(60)


def console(source, target):
    fault = re.search('Surface Ref="(.*?)"', open(source).read())[1]
    misbehave(fault)
    if MODE == "needs-catalogues":
        open("CNOSSOS_Road_Params.xml").close()
    if MODE == "lower-case":
        open("cnossos_road_params.xml").close()
    levels = " ".join(map(str, LEVELS.get(fault, SOUND)))
    texts = {"garbage": "<garbage", "weighted": f'<Lw frequencyWeighting="A">{levels}</Lw>',
             "entity": f'<!DOCTYPE Lw [<!ENTITY e "{levels}">]><Lw>&e;</Lw>'}
    if fault != "silent":
        with open(target, "w") as result:
            result.write(texts.get(fault, f"<CNOSSOS_SourcePower><source><Lw>{levels}</Lw></source></CNOSSOS_SourcePower>"))


sys.stderr.reconfigure(encoding="utf-8")
note(os.getpid())
console(*sys.argv[4:]) if len(sys.argv) > 3 else serve()
