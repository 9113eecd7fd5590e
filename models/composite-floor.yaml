# Three storeys of simply jointed frames, which stand only because composite floors tie them to two end walls.
# The deck is screwed to the beams, with no studs. The screws' slip and strength are those that Fisher (1981) measured
# in 0.9 mm deck (his Table 2.4); the rest is made up.
kind: building
title: Offices with composite floors
units: {length: mm, force: kN}
materials:
  steel: {E: 205 GPa}
  concrete: {E: 26 GPa, nu: 0.15}
sections:
  column: {material: steel, A: 76 cm2, I: 6100 cm4}
  beam: {material: steel, A: 65 cm2, I: 14100 cm4}
  edge: {material: steel, A: 32 cm2}

frame: {spans: [6 m, 6 m], storeys: [3.5 m, 3.5 m, 3.5 m], columns: column, beams: beam, bases: pinned, joints: pinned}
bays: {count: 8, spacing: 3.5 m}
walls: [{at: ends, material: concrete, thickness: 200, length: 4 m}]

floors: &slab                # the roof is the same slab
  chord: edge
  panel:
    rules: composite
    sheet: {material: steel, thickness: 0.9, pitch: 152, height: 50, re-entrant: true}
    concrete: {material: concrete, thickness: 50}      # above the deck
    fasteners: {slip: 0.017, strength: 6.15, main-beam-pitch: 500, edge-beam-pitch: 304}
roof: *slab

loads:
  wind:
    - {surface: left-wall, pressure: 0.7 kPa}
    - {surface: right-wall, pressure: -0.4 kPa}
combinations:
  ultimate: {wind: 1.5}
