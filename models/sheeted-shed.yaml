# A pitched portal shed whose roof is described by its parts: the sheet, the purlins and the fasteners.
# The gables hold the roof, and the roof holds the frames between them. The data are made up, and typical.
# Try: buildings sweep models/sheeted-shed.yaml --vary bays.count=4..12
kind: building
title: Sheeted shed, from its parts
units: {length: mm, force: kN}
materials:
  steel: {E: 205 GPa}
sections:
  column: {material: steel, A: 65 cm2, I: 14100 cm4}
  rafter: {material: steel, A: 50 cm2, I: 10200 cm4}
  purlin: {material: steel, A: 620}

frame: {spans: [15 m], storeys: [5 m], rise: 1.3 m, columns: column, beams: rafter, bases: pinned}
bays: {count: 6, spacing: 6 m}
walls: [{at: ends, rigid: true}]

roof:
  chord: purlin              # along the eaves and the ridge
  panel:                     # one bay of one slope; the building gives its size
    rules: davies
    sheet:
      material: steel
      thickness: 0.65
      pitch: 200
      height: 40
      crest: 100             # for local buckling
      I: 55000               # of one corrugation, for overall buckling
      yield: 350 MPa         # for end collapse
      K: 0.13                # Davies's constant, every trough fastened
      width: 1 m             # the cover of one sheet
      seams: crest
    purlins: {count: 6}
    fasteners:
      purlin: {type: screw-with-washer, pitch: 200, strength: 3.6}
      seam: {type: seam-screw, pitch: 300, strength: 1.6}
      connector: {type: screw-with-washer, count: 18, strength: 3.6}

loads:
  dead: [{surface: roof, vertical: 0.3 kPa}]
  snow: [{surface: roof, vertical: 0.5 kPa}]
  wind:
    - {surface: left-wall, pressure: 0.5 kPa}
    - {surface: right-wall, pressure: -0.25 kPa}
    - {surface: roof, pressure: -0.3 kPa}
before-cladding: [dead]      # the frames carry it before the sheets are fixed
combinations:
  snow-leading: {dead: 1.35, snow: 1.5, wind: 0.75}
  wind-leading: {dead: 1, wind: 1.5}
