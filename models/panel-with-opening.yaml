# One bay of a roof with a roof light: by the design procedure of Davies and Lawson (1978), and by their truss analogy.
# The data are made up, and typical of 0.7 mm roof sheeting on cold-formed purlins.
# Try --set openings.1.extra-seam-fasteners=0: the seams that the roof light cuts then fail.
kind: panel
title: Roof panel with a roof light
units: {length: mm, force: kN}
materials:
  steel: {E: 205 GPa}

rules: davies
width: 6 m                 # across the corrugations, from rafter to rafter
length: 7.5 m              # along them, and along the shear
sheet:
  material: steel
  thickness: 0.65
  pitch: 200
  height: 40
  crest: 100               # for local buckling
  I: 55000                 # of one corrugation, for overall buckling
  yield: 350 MPa           # for end collapse
  K: 0.13                  # Davies's constant, every trough fastened
  width: 1 m
  seams: trough
purlins: {count: 6, A: 620, Iy: 345000, moment-strength: 600}
fasteners:
  purlin: {type: screw, pitch: 200, strength: 3.6}
  seam: {type: seam-rivet, count: 15, strength: 1.6}
  connector: {type: screw, count: 16, strength: 3.6}

openings:                  # x across the corrugations, y along them
  - {x: 2 m, y: 4.5 m, width: 1 m, length: 1.5 m, trimmer-fasteners: 4, extra-seam-fasteners: 10}

shear: 35
truss: true
