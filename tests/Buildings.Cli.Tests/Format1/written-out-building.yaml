# A made-up building whose frame is written out.
kind: building
units: {length: ft, force: kip}
materials:
  steel: {E: 29000 ksi}
sections:
  bar: {material: steel, A: 10 in2, I: 300 in4}
frame:
  nodes: {a: [0, 0], b: [0, 14'-6"], c: [30, 14'-6"], d: [30, 0]}
  members:
    left: {from: a, to: b, section: bar}
    top: {from: b, to: c, section: bar}
    right: {from: d, to: c, section: bar}
  supports: {a: pinned, d: pinned}
  springs:
    knee: {from: a, to: b, direction: x, stiffness: 1 kip/in}
  levels: [[b, c]]
  diaphragms: {roof: [b, c]}
  left-wall: [left]
  right-wall: right
frame-types:
  - {at: ends, supports: {a: fixed, d: fixed}}
bays: {count: 4, spacing: 20}
roof: {G: 25 kip/in}
walls: {at: ends, stiffness: 100 kip/in}
loads:
  wind: {surface: left-wall, pressure: 15 psf}
