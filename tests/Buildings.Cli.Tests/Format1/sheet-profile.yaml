# The profile constant K of a roof sheet from its shape, and the shear at which its ends fail.
# The sheet is made up; the fastener's strengths are those of Fisher (1981), Table 5.1, for 0.75 mm with a washer.
kind: profile
title: Trapezoidal roof sheet
units: {length: mm, force: kN}
materials:
  steel: {E: 205, nu: 0.3}
sheet:
  material: steel
  thickness: 0.75
  pitch: 150
  height: 45
  crest: 60
  angle: 20            # of the webs from the vertical; negative for a dovetail
  # Any other shape: in place of the four keys above, its corners from one trough centre to the next.
  # points: [[0, 0], [29, 0], [45, 45], [68, 45], [75, 39], [82, 45], [105, 45], [121, 0], [150, 0]]
  yield: 280 MPa       # for the plastic sway of the profile
length: 6 m            # along the corrugations, between the end purlins
fastened-every: 1      # 2 for alternate troughs
corrugations: 24       # between two edge members; leave it out for a wide sheet
purlin: {width: 60}    # for web buckling
fastener: {strength: 4.57, tension-strength: 3.725}
