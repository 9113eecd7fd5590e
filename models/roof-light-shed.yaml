# A shed with a band of roof lights in two of its bays. The sheet is given by its shape, so that its distortion constant K,
# its buckling constants and its end failures are worked out. The data are made up, and typical.
# Try: buildings sweep models/roof-light-shed.yaml --vary roof.panel.sheet.angle=10..40:10
kind: building
title: Shed with roof lights
units: {length: mm, force: kN}
materials:
  steel: {E: 205 GPa}
sections:
  column: {material: steel, A: 65 cm2, I: 14100 cm4}
  rafter: {material: steel, A: 50 cm2, I: 10200 cm4}
  purlin: {material: steel, A: 620}

frame: {spans: [18 m], storeys: [5 m], rise: 1.5 m, columns: column, beams: rafter, bases: pinned}
bays: {count: 6, spacing: 6 m}
walls: [{at: ends, rigid: true}]

roof:
  chord: purlin              # along the eaves and the ridge
  panel:
    rules: davies
    sheet: {material: steel, thickness: 0.7, pitch: 200, height: 40, crest: 80, angle: 30, yield: 350 MPa, width: 1 m, seams: trough}
    purlins: {count: 7, Iy: 34.5 cm4, moment-strength: 0.6 kN*m, width: 60}
    fasteners:
      purlin: {type: screw, pitch: 200, strength: 3.8, tension-strength: 3}
      seam: {type: seam-rivet, pitch: 500, strength: 1.7}
      connector: {type: screw, count: 18, strength: 3.8}
    # In each slope; x runs from the earlier frame, and y along the slope. The end bays, with the most shear, have none.
    openings:
      - {bays: [2, 5], x: 2 m, y: 1.8 m, width: 1 m, length: 1.2 m, trimmer-fasteners: 4, extra-seam-fasteners: 6}
      - {bays: [2, 5], x: 2 m, y: 6.1 m, width: 1 m, length: 1.2 m, trimmer-fasteners: 4, extra-seam-fasteners: 6}

loads:
  dead: [{surface: roof, vertical: 0.3 kPa}]
  wind:
    - {surface: left-wall, pressure: 0.5 kPa}
    - {surface: right-wall, pressure: -0.25 kPa}
    - {surface: roof, pressure: -0.3 kPa}
before-cladding: [dead]
combinations:
  wind-leading: {dead: 1, wind: 1.5}
