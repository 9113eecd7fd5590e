# The Canadian Wood Council's design example: a 30 m by 20 m roof with two openings. See docs/wood.md.
kind: wood-diaphragm
title: Wood roof with two openings
units: {length: m, force: kN}
span: 30          # between the walls that take the shear
depth: 20         # between the chords
load: 22.1 kN/m   # half on each chord
openings:         # x from the left wall, y from the leeward chord
  - {x: 6, y: 4, length: 3, depth: 10}
  - {x: 21, y: 4, length: 3, depth: 10}
spread: 6         # straps run this far past each opening towards mid-span, and to the wall on its other side
strength: 23.5 kN/m
