# The flat roof deck of Bryan (1975, Appendix 3): the smallest building there is.
# Each frame is known only by its flexibility, and so is each bay of the deck.
kind: building
title: Bryan's roof deck on nine frames
units: {length: mm, force: kN}

frame: {flexibility: 0.59 mm/kN}
bays: {count: 8, spacing: 4 m}
roof: {flexibility: 0.197 mm/kN}
walls:
  - {at: ends, rigid: true}

loads:
  wind:
    - {node: A1, fx: 8, frames: interior}
