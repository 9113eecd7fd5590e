# A trussed mill frame with stepped crane columns, written out by nodes and members. The sizes and loads are our own.
# The crane's surge falls on one frame; the roof hands most of it to the neighbours and the braced gables.
kind: building
title: Crane mill building
units: {length: m, force: kN}

materials:
  steel: {E: 210 GPa, weight: 77}
sections:
  shaft: {material: steel, A: 160 cm2, I: 95000 cm4}
  roof-leg: {material: steel, A: 85 cm2, I: 21000 cm4}
  top-chord: {material: steel, A: 38 cm2, I: 1500 cm4}
  bar: {material: steel, A: 19 cm2}
  edge-purlin: {material: steel, A: 14 cm2}

frame:
  nodes:
    {A0: [0, 0], A-rail: [0, 7], A-tie: [0, 10], A-eave: [0, 11.5],
     B0: [20, 0], B-rail: [20, 7], B-tie: [20, 10], B-eave: [20, 11.5],
     T1: [5, 12.25], ridge: [10, 13], T3: [15, 12.25],
     L1: [5, 10], L2: [10, 10], L3: [15, 10]}
  members:
    A-shaft: {from: A0, to: A-rail, section: shaft}
    A-leg: {from: A-rail, to: A-tie, section: roof-leg}
    A-head: {from: A-tie, to: A-eave, section: roof-leg}
    B-shaft: {from: B0, to: B-rail, section: shaft}
    B-leg: {from: B-rail, to: B-tie, section: roof-leg}
    B-head: {from: B-tie, to: B-eave, section: roof-leg}
    top1: {from: A-eave, to: T1, section: top-chord, releases: {from: [rz]}}
    top2: {from: T1, to: ridge, section: top-chord}
    top3: {from: ridge, to: T3, section: top-chord}
    top4: {from: T3, to: B-eave, section: top-chord, releases: {to: [rz]}}
    tie1: {from: A-tie, to: L1, section: bar, releases: &hinged {from: [rz], to: [rz]}}
    tie2: {from: L1, to: L2, section: bar, releases: *hinged}
    tie3: {from: L2, to: L3, section: bar, releases: *hinged}
    tie4: {from: L3, to: B-tie, section: bar, releases: *hinged}
    post1: {from: L1, to: T1, section: bar, releases: *hinged}
    post2: {from: L2, to: ridge, section: bar, releases: *hinged}
    post3: {from: L3, to: T3, section: bar, releases: *hinged}
    diagonal1: {from: A-eave, to: L1, section: bar, releases: *hinged}
    diagonal2: {from: T1, to: L2, section: bar, releases: *hinged}
    diagonal3: {from: L2, to: T3, section: bar, releases: *hinged}
    diagonal4: {from: L3, to: B-eave, section: bar, releases: *hinged}
  supports: {A0: fixed, B0: fixed}
  levels: [[A-rail, B-rail], [A-eave, B-eave]]
  diaphragms:
    left-slope: [A-eave, T1, ridge]
    right-slope: [ridge, T3, B-eave]
  left-wall: [A-shaft, A-leg, A-head]
  right-wall: [B-shaft, B-leg, B-head]
bays: {count: 8, spacing: 6}
roof: {G: 6000, chord: edge-purlin, strength: 90}
walls:
  - {at: ends, stiffness: 60000}

loads:
  dead: [{surface: roof, vertical: 0.35}, {self-weight: 1}]
  wind: [{surface: left-wall, pressure: 0.55}, {surface: right-wall, pressure: -0.3}, {surface: roof, pressure: -0.4}]
  crane:   # at the middle frame, with the rails 0.45 m inside the columns
    - {node: A-rail, fx: 22, fy: -340, mz: -153, frames: 5}
    - {node: B-rail, fx: 22, fy: -110, mz: 49.5, frames: 5}
before-cladding: [dead]
combinations:
  working: {dead: 1, crane: 1, wind: 0.6}

limits:
  - {cases: [crane], sway: h/1000, relative-sway: 5 mm}
  - {cases: [wind, working], sway: h/400}
