# A cantilever shear test. The readings are made up, to resemble a 6 ft square of 26 gauge corrugated sheet.
# See docs/tests-and-models.md.
kind: shear-test
title: Cantilever shear test (made-up readings)
units: {length: in, force: lbf}
materials:
  steel: {E: 30e6 psi}
sections:
  channel: {material: steel, A: 0.65 in2}
span: 6 ft        # from the supports to the load
depth: 6 ft       # along the load
chord: channel    # the two edge members along the span
readings: shear-test.csv
sheet: {material: steel, thickness: 0.0179, pitch: 2.667, developed-width: 2.813, length: 6 ft}
other-lengths: [8 ft, 10 ft, 12 ft]
