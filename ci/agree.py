#!/usr/bin/env python3
"""agree.py SUMMARY EXPECTED: compares a summary.json with an independent result. Fails on a miss."""
import json
import sys

TOLERANCES = {
    "annual_cost_eur": 0.001,
    "clustered_heat_mwh": 0.001,
    "clusters": 0.002,
    "candidate_links": 0.005,
    "candidate_link_km": 0.005,
    "district_heat_mwh": 0.01,
    "total_heat_mwh": 0.001,
    "connectable_heat_mwh": 0.001,
    "areas": 0,
    "sources": 0,
}


def agree(summary, expected):
    missed = []
    for key, tolerance in TOLERANCES.items():
        off = abs(summary[key] - expected[key]) / (expected[key] or 1)
        print(f"  {key:22}{summary[key]:20,.2f}{expected[key]:20,.2f}{100 * off:10.4f} %")
        if off > tolerance:
            missed.append(key)
    if missed:
        print("Missed:", ", ".join(missed))
    return not missed


if __name__ == "__main__":
    results = []
    for path in sys.argv[1:3]:
        with open(path, encoding="utf-8") as file:
            results.append(json.load(file))
    sys.exit(0 if agree(*results) else 1)
