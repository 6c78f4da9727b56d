#!/usr/bin/env python3
"""Submits a request, waits for its result, and plots each estimate with its interval and the exact value.

    PHASEWALK_SERVER=http://127.0.0.1:PORT python3 examples/plot.py examples/delta.yaml delta.png

`phasewalk up` prints the address. In a notebook, call plot(run("request.yaml")). Only matplotlib is needed.
Unlike `phasewalk run`, this does not ask before a request spends hardware time.
"""

import json
import os
import sys
import time
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import Request, urlopen

import matplotlib.pyplot as plt


def call(route, body=None):
    """GETs a route, or POSTs a body to it."""
    request = Request(os.environ["PHASEWALK_SERVER"].rstrip("/") + "/v1/" + route, body)
    request.add_header("Content-Type", "application/yaml")
    if os.environ.get("PHASEWALK_TOKEN"):
        request.add_header("Authorization", "Bearer " + os.environ["PHASEWALK_TOKEN"])
    try:
        with urlopen(request) as response:
            return json.load(response)
    except HTTPError as refusal:
        raise RuntimeError(f"{refusal.code}: {refusal.read().decode()}") from None


def run(file):
    campaign = call("campaigns", Path(file).read_bytes())
    while campaign["state"] not in ("completed", "failed", "cancelled"):
        time.sleep(0.5)
        campaign = call("campaigns/" + campaign["id"])
    if campaign["state"] != "completed":
        raise RuntimeError(f"campaign {campaign['id']} {campaign['state']}: {campaign['reason']}")
    return call(f"campaigns/{campaign['id']}/result")


def plot(result):
    figure, panels = plt.subplots(len(result["quantities"]), squeeze=False, constrained_layout=True)
    figure.set_size_inches(7, 3.5 * len(panels))
    for (axes,), quantity in zip(panels, result["quantities"]):
        points = quantity["points"]
        keys = ("strike", "x", "v", "atMost", "atLeast", "level", "axis", "state")
        key = next((name for name in keys if name in points[0]), "")
        # Vectors, and a single number's missing key, become labels.
        x = [p[key] if isinstance(p.get(key), (int, float)) else str(p.get(key, "")) for p in points]
        for part in ("re", "im") if key == "v" else ("",):
            estimates = [p[part] if part else p for p in points]
            bars = [[e["value"] - e["low"] for e in estimates], [e["high"] - e["value"] for e in estimates]]
            axes.errorbar(x, [e["value"] for e in estimates], bars, fmt="none", capsize=2)
            # A point that the counts did not resolve has an interval, but no estimate to mark.
            values = [e["value"] if e.get("resolved", True) else float("nan") for e in estimates]
            axes.plot(x, values, ".", label=f"measured {part}")
            axes.plot(x, [e["exact"] for e in estimates], "_-", color="grey", linewidth=0.8, label=f"exact {part}")
        axes.set(xlabel=key, ylabel=quantity["type"])
        axes.legend()
    return figure


if __name__ == "__main__":
    if len(sys.argv) != 3 or "PHASEWALK_SERVER" not in os.environ:
        sys.exit(__doc__)
    try:
        plot(run(sys.argv[1])).savefig(sys.argv[2])
    except (OSError, RuntimeError) as failure:
        sys.exit(str(failure))
